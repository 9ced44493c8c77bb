/* What differs when Quaff follows SWIG 4.5. */
%module newer
%include <cdata.i>
%inline %{
typedef struct { int value; } Cell;
int value_of(Cell cell) { return cell.value; }
%}
