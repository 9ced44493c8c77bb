#pragma once

struct Named {
  const char *name() const { return "named"; }
  int tag = 3;
};

struct Counter {
  virtual ~Counter() {}
  int count = 7;
  int add(int more) { return count += more; }
  Named &label() { return inner; }
  Named inner;
};
