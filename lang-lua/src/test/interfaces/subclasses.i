%module(directors="1") subclasses
%include <std_string.i>
%include <std_unique_ptr.i>
%feature("director") Task;
%unique_ptr(Task)
%apply SWIGTYPE *DISOWN { Task *given };
%{
static int task_count;
%}

%inline %{
struct Task {
  int priority;
  explicit Task(int priority = 0) : priority(priority) { ++task_count; }
  virtual ~Task() { --task_count; }
  virtual int run(int input) { return input; }
  virtual int operator()() { return 1; }
  virtual const std::string &name() const { static std::string usual = "task"; return usual; }
  virtual Task *helper() { return nullptr; }
  int prepared() { return prepare(); }

protected:
  virtual int prepare() { return 1; }
};
inline int live_tasks() { return task_count; }
inline int run(Task &task, int input) { return task.run(input); }
inline int invoke(Task &task) { return task(); }
inline std::string name_of(const Task &task) { return task.name(); }

class Queue {
  std::unique_ptr<Task> task;

public:
  void give(Task *given) { task.reset(given); }
  void move(std::unique_ptr<Task> moved) { task = std::move(moved); }
  Task *peek() { return task.get(); }
  int run(int input) { return task->run(input); }
  void find_helper() { helper = task->helper(); }
  int run_helper(int input) { return helper->run(input); }

private:
  Task *helper = nullptr;
};
struct Plain {};
%}
