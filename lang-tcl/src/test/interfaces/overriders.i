%module(directors="1") overriders
%include <std_function.i>
%include <std_string.i>
%feature("director") Task;
%apply SWIGTYPE *DISOWN { Task *taken };
%template() std::function<int(int)>;
%{
static int task_count;
%}

%inline %{
class Task {
public:
  explicit Task(int weight) : weight(weight) { ++task_count; }
  virtual ~Task() { --task_count; }
  virtual int run(int input) { return input * scale(); }
  virtual int quiet() noexcept { return 1; }
  int run_twice(int input) { return run(run(input)) + weight; }
  int weight;

protected:
  virtual int scale() { return weight; }
};
inline int live_tasks() { return task_count; }
inline int call_quiet(Task &task) { return task.quiet(); }

#ifndef SWIG
static Task *queued;
static std::function<int(int)> stored;
#endif
inline void enqueue(Task *taken) { delete queued, queued = taken; }
inline Task *peek() { return queued; }
inline int run_queued(int input) { return queued->run(input); }
inline void store(std::function<int(int)> step) { stored = step; }
inline int run_stored(int input) { return stored(input); }
%}
