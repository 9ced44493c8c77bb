// flags: -python
// A repeated declaration is harmless. One that says something else is lost, with a warning.
#define SAME 1
#define CHANGED 1
#undef SAME
#undef CHANGED
#define SAME 1
#define CHANGED 2
extern int cells[];
int cells[3];
