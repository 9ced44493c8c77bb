/* C arrays of int, float, double and string: int_array(count), int_get(array, index), int_set(array, index, value),
   int_destroy(array), and so on. As in C, an index is not checked. A string array is a char ** that ends in a null
   pointer and owns copies of its strings, and "" stands for null in it. Destroy only one that string_array made. */
%module array

%define %quaff_array_declarations(NAME, ELEMENT, VALUE)
%contract NAME##_get { require: array; }
%contract NAME##_set { require: array; }
ELEMENT *NAME##_array(size_t nitems);
void NAME##_destroy(ELEMENT *array);
VALUE NAME##_get(ELEMENT *array, size_t index);
VALUE NAME##_set(ELEMENT *array, size_t index, VALUE value);
%enddef

%define %quaff_number_array(TYPE)
%insert("extensions") {
SWIGINTERN TYPE *TYPE##_array(size_t nitems) { return %new_array(nitems, TYPE); }
SWIGINTERN void TYPE##_destroy(TYPE *array) { %delete_array(array); }
SWIGINTERN TYPE TYPE##_get(TYPE *array, size_t index) { return array[index]; }
SWIGINTERN TYPE TYPE##_set(TYPE *array, size_t index, TYPE value) { return array[index] = value; }
}
%quaff_array_declarations(TYPE, TYPE, TYPE)
%enddef
%foreach(%quaff_number_array, int, float, double)

%insert("extensions") %{
/* Any element may be null, so the array's own address marks its end. */
SWIGINTERN char **string_array(size_t nitems) {
  char **array = nitems < (size_t)-1 / (4 * sizeof *array) ? QUAFF_NEW_ARRAY(char *, nitems + 2) : NULL;
  if (array) array[nitems + 1] = (char *)array;
  return array;
}

SWIGINTERN void string_destroy(char **array) {
  size_t at;
  for (at = 0; array && array[at] != (char *)array; ++at) QUAFF_DELETE_ARRAY(array[at]);
  QUAFF_DELETE_ARRAY(array);
}

SWIGINTERN const char *string_get(char **array, size_t index) { return array[index] ? array[index] : ""; }

SWIGINTERN const char *string_set(char **array, size_t index, const char *value) {
  char *copy = value && *value ? Quaff_CopyString(value) : NULL;
  QUAFF_DELETE_ARRAY(array[index]);
  array[index] = copy;
  return string_get(array, index);
}
%}
%quaff_array_declarations(string, char *, const char *)
