/* A header that is imported, but that no package wraps. */
struct Foreign {
  int shared = 4;
  int twice() const { return 2 * shared; }
  static int unit() { return 1; }
};
