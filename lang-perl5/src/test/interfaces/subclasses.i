/* Directors: ownership, identity, and the handlers that the user may write. */
%module(directors="1") subclasses
%feature("director") Task;
%feature("director:except") Task::guarded {
  if ($error != NULL) throw Swig::DirectorMethodException();
}
%exception run_guarded {
  try { $action } catch (Swig::DirectorException &) { SWIG_fail; }
}
%apply SWIGTYPE *DISOWN { Task *adopted };
%typemap(directorout) int step {
  if (SvIV($input) < 0) Swig::DirectorTypeMismatchException::raise(SWIG_ErrorType(SWIG_ValueError), "negative");
  $result = (int)SvIV($input);
}
%newobject Queue::give_back;
%{
#include <memory>
static int live;
%}

%inline %{
class Task {
public:
  int number;
  explicit Task(int number = 0) : number(number) { ++live; }
  virtual ~Task() { --live; }
  virtual int run() { return step(); }
  virtual int guarded() { return 0; }

protected:
  virtual int step() { return number; }
};
inline int live_tasks() { return live; }
inline int run_guarded(Task &task) { return task.guarded(); }

class Queue {
  std::unique_ptr<Task> task;

public:
  void adopt(Task *adopted) { task.reset(adopted); }
  Task *peek() { return task.get(); }
  Task *give_back() { return task.release(); }
  int run() { return task->run(); }
};

/* It is destroyed after the interpreter. */
Queue last_queue;
%}
