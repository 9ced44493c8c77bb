// flags: -java -c++
%nodefault;
struct Top {
  struct Middle { struct Inner; };
  struct Middle::Inner { int depth; };
};
