/* The row that a "consttab" typemap gives. The language's kinds have these values. */
enum { QUAFF_LISTED_INTEGER = 1, QUAFF_LISTED_FRACTION, QUAFF_LISTED_TEXT };

typedef struct QuaffListedConstant {
  int kind;
  const char *name;
  long integer;
  double fraction;
  const void *text;
  swig_type_info **type;
} QuaffListedConstant;

SWIGINTERN QuaffHandle Quaff_ListedValue(const QuaffListedConstant *row) {
  if (row->kind == QUAFF_LISTED_INTEGER) return Quaff_NewSigned(row->integer);
  return row->kind == QUAFF_LISTED_FRACTION ? Quaff_NewDouble(row->fraction) : SWIG_FromCharPtr((const char *)row->text);
}
