#include <string>

struct Animal {
  virtual ~Animal() {}
  virtual std::string name() const { return "animal"; }
  struct Tag {
    enum Colour { RED, BLUE = 4 };
    Colour colour = BLUE;
  };
  Tag tag;
};

struct Swimmer {
  virtual ~Swimmer() {}
  virtual int depth() const { return 2; }
};

struct Otter : Animal, Swimmer {
  std::string name() const override { return "otter"; }
};
inline int dive(const Swimmer &swimmer) { return swimmer.depth(); }

namespace wild {
struct Fox : Animal {};
}

struct Gate {
  bool open() { return false; }
  int close() { return 1; }
};

inline int weigh(Animal *) { return 1; }
inline int weigh(const Animal &) { return 2; }
