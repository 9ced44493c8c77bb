struct Left { enum { WIDTH = 3 }; int left() const { return 1; } };
struct Right { int side = 2; int right() const { return side; } };
inline int right_of(const Right &right) { return right.side; }
