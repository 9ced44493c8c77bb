// flags: -java
struct node;
enum mode { FAST };
enum { ROWS = 2 };
void on_node(struct node *(*hook)(struct node *, enum mode));
void on_log(void (*sink)(const char *const, ...));
void on_grid(void (*visit)(int cells[ROWS + 1]), int (*rows)[ROWS]);
typedef unsigned char byte;
%nodefault; struct wrapped {};
void makers(struct wrapped *(*known)(byte), struct node *(*unknown)(byte));
