/* Ruby's numbers, strings, arrays and hashes, as the shared runtime asks for them. */

SWIGINTERN int Quaff_IsNull(VALUE value) { return NIL_P(value); }
SWIGINTERN VALUE Quaff_NewNull(void) { return Qnil; }

SWIGINTERN int Quaff_ReadInteger(VALUE value, unsigned long long *bits, int *negative) {
  int sign;
  if (FIXNUM_P(value)) {
    *bits = (unsigned long long)FIX2LONG(value);
    *negative = FIX2LONG(value) < 0;
    return SWIG_OK;
  }
  if (!RB_TYPE_P(value, T_BIGNUM)) return SWIG_TypeError;
  /* This gives the magnitude, and a sign of 2 or -2 if that does not fit. */
  sign = rb_integer_pack(value, bits, 1, sizeof *bits, 0, INTEGER_PACK_LSWORD_FIRST | INTEGER_PACK_NATIVE_BYTE_ORDER);
  if (sign > 1 || sign < -1 || (sign < 0 && *bits - 1 > LLONG_MAX)) return SWIG_OverflowError;
  *negative = sign < 0;
  if (sign < 0) *bits = 0 - *bits;
  return SWIG_OK;
}

SWIGINTERN int Quaff_ReadDouble(VALUE value, double *out) {
  if (RB_TYPE_P(value, T_BIGNUM) && rb_absint_numwords(value, 1, NULL) > 1023) return SWIG_OverflowError;
  if (!RB_FLOAT_TYPE_P(value) && !RB_INTEGER_TYPE_P(value)) return SWIG_TypeError;
  *out = NUM2DBL(value);
  return SWIG_OK;
}

SWIGINTERN int Quaff_ReadBool(VALUE value, int *out) {
  *out = value != Qfalse && value != INT2FIX(0);
  return value == Qtrue || value == Qfalse ? SWIG_OK : RB_INTEGER_TYPE_P(value) ? QUAFF_LOOSE : SWIG_TypeError;
}

SWIGINTERN int Quaff_ReadText(VALUE value, const char **text, size_t *length) {
  if (!RB_TYPE_P(value, T_STRING)) return SWIG_TypeError;
  *text = RSTRING_PTR(value);
  *length = (size_t)RSTRING_LEN(value);
  return SWIG_OK;
}

SWIGINTERN VALUE Quaff_NewSigned(long long value) { return LL2NUM(value); }
SWIGINTERN VALUE Quaff_NewUnsigned(unsigned long long value) { return ULL2NUM(value); }
SWIGINTERN VALUE Quaff_NewDouble(double value) { return rb_float_new(value); }
SWIGINTERN VALUE Quaff_NewBool(int value) { return value ? Qtrue : Qfalse; }

#define Quaff_ReadBytes Quaff_ReadText
#define Quaff_NewBytes(bytes, length) rb_str_new(bytes, (long)(length))
#define Quaff_NewUtf8(text, length) rb_utf8_str_new(text, (long)(length))

SWIGINTERN VALUE Quaff_NewText(const char *text, size_t length) {
#ifdef QUAFF_RUBY_UTF8
  return Quaff_NewUtf8(text, length);
#else
  return Quaff_NewBytes(text, length);
#endif
}

SWIGINTERN int Quaff_ReadList(VALUE value, VALUE *list, size_t *count) {
  if (!RB_TYPE_P(value, T_ARRAY)) return SWIG_TypeError;
  *list = value;
  *count = (size_t)RARRAY_LEN(value);
  return SWIG_OK;
}

SWIGINTERN int Quaff_AddEntry(VALUE key, VALUE value, VALUE list) {
  rb_ary_push(rb_ary_push(list, key), value);
  return ST_CONTINUE;
}

SWIGINTERN int Quaff_ReadMap(VALUE value, VALUE *list, size_t *count) {
  if (!RB_TYPE_P(value, T_HASH)) return SWIG_TypeError;
  rb_hash_foreach(value, Quaff_AddEntry, *list = rb_ary_new());
  return Quaff_ReadList(*list, list, count);
}

SWIGINTERN VALUE Quaff_ListItem(VALUE list, size_t at) { return rb_ary_entry(list, (long)at); }
SWIGINTERN VALUE Quaff_NewList(void) { return rb_ary_new(); }
SWIGINTERN void Quaff_ListAppend(VALUE list, VALUE item) { rb_ary_push(list, item); }
SWIGINTERN void Quaff_ListPut(VALUE list, size_t at, VALUE item) {
  if (!OBJ_FROZEN(list)) rb_ary_store(list, (long)at, item);
}
SWIGINTERN VALUE Quaff_NewMap(void) { return rb_hash_new(); }
SWIGINTERN void Quaff_MapPut(VALUE map, VALUE key, VALUE value) { rb_hash_aset(map, key, value); }

/* Several results are one array. Before SWIG 4.3, an output takes the place of a nil result even if the function is
   not void. */
#define QUAFF_REPLACES_NIL(is_void) ((is_void) || SWIG_VERSION < 0x040300)
SWIGINTERN VALUE SWIG_Ruby_AppendOutput(VALUE results, VALUE value, int is_void) {
  if (NIL_P(results) && is_void) return value;
  return RB_TYPE_P(results, T_ARRAY) ? rb_ary_push(results, value) : rb_assoc_new(results, value);
}

/* The same, in a wrapper that knows which array, if any, is a single result such as a vector. */
SWIGINTERN VALUE Quaff_AppendOutput(VALUE results, VALUE value, VALUE *single, int is_void) {
  if (NIL_P(results) && is_void) return *single = value;
  return results == *single ? rb_assoc_new(results, value) : SWIG_Ruby_AppendOutput(results, value, is_void);
}

/* The third argument may be left out, as it was before 4.3. */
#define SWIG_Ruby_AppendOutput(...) QUAFF_APPEND_OUTPUT(__VA_ARGS__, 1, unused)
#define QUAFF_APPEND_OUTPUT(results, value, is_void, ...) (SWIG_Ruby_AppendOutput)(results, value, is_void)
#define SWIG_AppendOutput SWIG_Ruby_AppendOutput

/* What C takes for true. */
SWIGINTERN VALUE Quaff_Truth(VALUE value) {
  return Quaff_NewBool(RTEST(value) && value != INT2FIX(0) && !(RB_FLOAT_TYPE_P(value) && NUM2DBL(value) == 0));
}
