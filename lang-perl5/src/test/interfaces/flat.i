/* For flags that change the packages. */
%module flat
%inline %{
#define SIZE 3
typedef struct Cell {
  int value;
} Cell;
static Cell *kept;
void keep(Cell *cell) { kept = cell; }
Cell *kept_cell(void) { return kept; }
%}
