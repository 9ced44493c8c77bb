// flags: -java -c++
template <class T, class Size = int> struct List { struct Cursor; };
void lists(List<const char *> *, List<bool>::Cursor *, void (*)(const List<char> &));
void callable(std::function<void(void)>);
