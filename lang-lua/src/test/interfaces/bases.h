#define LIMIT 3

struct Padding {
  int unused = 0;
};

struct Base {
  int id = 7;
  static int kind() { return 1; }
  int twice() const { return 2 * id; }
};
