struct Animal {
  int legs = 4;
};
inline int legs_of(const Animal &animal) { return animal.legs; }
