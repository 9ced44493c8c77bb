/* Typemap code that relies on SWIG's order and scope. Each caller makes a call that succeeds and one that throws, and
   one with a wrong argument if its language allows that. It then prints summary(). */
%module steps
%include <std_string.i>
%{
#include <mutex>
#include <stdexcept>
#include <string>
#include <thread>
static int taken, freed, wrong;
struct Fixed { const int value = 1; };
typedef unsigned Word;
/* This word brings in compatibility code, which must not disturb the runtime's order. */
template <class T> struct traits;
struct __attribute__((packed)) Header { char tag; Word size; volatile Word flags; };
%}

%typemap(arginit, noblock=1) int count {
  int *ticket, spare = 7;
  ticket = new int(++taken);
}
%typemap(freearg) int count {
  wrong += spare != 7;
  ++freed;
  delete ticket;
}

/* The cleanup reads this slot even if an earlier argument is refused. */
%typemap(in, numinputs=0, noblock=1) char **note {
  char *slot = new char[++taken];
  $1 = &slot;
}
%typemap(freearg) char **note { ++freed; delete[] *$1; }

/* A pattern's leading parameter matches only as it is written, so this is not for attempt(). */
%typemap(check) (const int count, char **note) "++wrong;"

struct Header { char tag; Word size; volatile Word flags; };

%inline %{
int attempt(int count, char **note) {
  if (count < 0 || !*note) throw std::invalid_argument("negative");
  return count;
}

/* None of these can be assigned, and the interface cannot know it. */
struct Guarded { std::mutex guard; std::thread worker; Fixed constant; };
std::mutex global_lock;

std::string summary() {
  return std::to_string(taken) + " taken, " + std::to_string(freed) + " freed, " + std::to_string(wrong) + " wrong";
}
%}
