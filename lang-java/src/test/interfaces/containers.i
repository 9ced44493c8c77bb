%module containers
%include <std_string.i>
%include <std_vector.i>
%include <std_list.i>
%include <std_set.i>
%include <std_unordered_map.i>
%include <std_deque.i>
%template(Vector) std::vector<int>;
%template(Linked) std::list<int>;
%template(Words) std::set<std::string>;
%template(Counts) std::unordered_map<std::string, int>;
%template(Queue) std::deque<int>;
