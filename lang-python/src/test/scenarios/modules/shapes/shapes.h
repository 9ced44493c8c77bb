struct Shape { virtual ~Shape() {} virtual int sides() const { return 0; } };
struct Padding { virtual ~Padding() {} };
struct Triangle : Padding, Shape { int sides() const override { return 3; } };
inline int sides_of(const Shape &shape) { return shape.sides(); }
