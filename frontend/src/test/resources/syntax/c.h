// Each line is valid C, with GCC's, Clang's or MSVC's extensions, and declares something named ok.
_Alignas(16) _Thread_local int ok;
_Noreturn void ok(void);
[[nodiscard]] [[gnu::pure]] int ok(int a [[maybe_unused]]);
_Atomic int ok;
_Atomic(unsigned long) ok;
int *_Atomic ok;
_BitInt(24) ok;
unsigned _BitInt(7) ok;
_Decimal64 ok;
long double _Complex ok;
float _Imaginary ok;
constexpr int ok = 1'000;
static constexpr bool ok = true;
auto ok = 1;
typeof(int *) ok;
typeof_unqual(other) ok;
__auto_type ok = 1;
nullptr_t ok = nullptr;
enum E : unsigned char { ok = 0b1 };
void ok(int n, int a[static restrict n], int b[const *], int c[n][*]);
void ok(...);
int ok(a, b) int a; char *b; { return a; }
int ok[] = {[0] = 1, [2 ... 4] = 2};
struct S ok = {.a = 1, .b.c = (struct T){1}};
struct S { int n; _Static_assert(1, ""); int ok[]; };
struct S { struct { int a; }; unsigned : 3, ok : 1; };
int ok = _Generic(1, int: 1, default: 2);
int class, new, delete, this, template, operator, private, try, namespace, ok;
static inline int ok(void) { return ({ 1; }); }
extern int ok(const char *__restrict, ...) __asm__("" "other") __attribute__((__nothrow__));
typedef __builtin_va_list ok;
struct __attribute__((packed)) S { int a; } __attribute__((aligned(8))) ok;
