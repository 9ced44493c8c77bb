/* What differs when Quaff follows SWIG 4.5. */
%module newer
%typemap(in, numinputs=0) int *mine (int temp) "$1 = &temp;"
%typemap(argout) int *mine { $result = SWIG_AppendOutput($result, INT2NUM(*$1)); }
%inline %{
typedef struct { int value; } Cell;
Cell *find(int *OUTPUT) { return *OUTPUT = 404, NULL; }
Cell *find_mine(int *mine) { return *mine = 5, NULL; }
void give(int *mine) { *mine = 6; }
int value_of(Cell cell) { return cell.value; }
%}
