/* Text and bytes. C has UTF-8. Tcl's own strings differ from that in two ways: NUL is C0 80, and a character past
   U+FFFF is two surrogates. What is not UTF-8 at all crosses as it is, so that C gets back what it gave. */
#define Quaff_NewNullText() Tcl_NewObj()
#define Quaff_ReadBytes Quaff_ReadByteArray
#define Quaff_NewBytes(bytes, length) Tcl_NewByteArrayObj((const unsigned char *)(bytes), Quaff_Length(length))

enum { QUAFF_C_FORMS = 1, QUAFF_TCL_FORMS = 2, QUAFF_NOT_UTF8 = 4 };

/* Marks bytes from C that happen to have Tcl's forms. */
static const Tcl_ObjType quaff_verbatim = {"quaff verbatim", NULL, NULL, NULL, NULL};

/* Tcl's lengths are ints. It too ends the process when a value outgrows them. */
SWIGINTERN int Quaff_Length(size_t length) {
  if (length > INT_MAX) Tcl_Panic("max size for a Tcl value (%d bytes) exceeded", INT_MAX);
  return (int)length;
}

SWIGINTERNINLINE int Quaff_IsSurrogatePair(const unsigned char *at, const unsigned char *end) {
  return end - at >= 6 && at[0] == 0xED && (at[1] & 0xF0) == 0xA0 && at[3] == 0xED && (at[4] & 0xF0) == 0xB0;
}

SWIGINTERN int Quaff_FormsIn(const char *text, size_t length) {
  const unsigned char *at = (const unsigned char *)text, *end = at + length;
  int forms = 0;
  while (at < end) {
    unsigned char lead = *at;
    int more;
    if (QUAFF_LIKELY(lead > 0 && lead < 0x80)) {
      ++at;
      continue;
    }
    more = lead == 0 ? 0 : lead < 0xC0 || lead > 0xF4 ? -1 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    if (more < 0 || end - at <= more) return forms | QUAFF_NOT_UTF8;
    if ((lead == 0xF0 && at[1] < 0x90) || (lead == 0xF4 && at[1] > 0x8F)) return forms | QUAFF_NOT_UTF8;
    if (lead == 0 || (more == 3 && TCL_UTF_MAX <= 3)) forms |= QUAFF_C_FORMS;
    if ((lead == 0xC0 && at[1] == 0x80) || Quaff_IsSurrogatePair(at, end)) forms |= QUAFF_TCL_FORMS;
    for (++at; more > 0; --more) {
      if ((*at++ & 0xC0) != 0x80) return forms | QUAFF_NOT_UTF8;
    }
  }
  return forms;
}

SWIGINTERN QUAFF_COLD const char *Quaff_ToUtf8(const char *text, size_t *length) {
  const unsigned char *at = (const unsigned char *)text, *end = at + *length;
  unsigned char *start = Tcl_SetByteArrayLength(Quaff_Temporary(Tcl_NewObj()), (int)*length), *out = start;
  while (at < end) {
    if (at[0] == 0xC0 && at[1] == 0x80) {
      *out++ = 0;
      at += 2;
    } else if (Quaff_IsSurrogatePair(at, end)) {
      long code = 0x10000 + ((at[1] & 0xFL) << 16 | (at[2] & 0x3F) << 10 | (at[4] & 0xF) << 6 | (at[5] & 0x3F));
      *out++ = (unsigned char)(0xF0 | code >> 18);
      *out++ = (unsigned char)(0x80 | (code >> 12 & 0x3F));
      *out++ = (unsigned char)(0x80 | (code >> 6 & 0x3F));
      *out++ = at[5];
      at += 6;
    } else {
      *out++ = *at++;
    }
  }
  /* Something has shrunk, so this fits. */
  *out = 0;
  *length = (size_t)(out - start);
  return (const char *)start;
}

SWIGINTERN QUAFF_COLD Tcl_Obj *Quaff_FromUtf8(const char *text, size_t length) {
  const unsigned char *at = (const unsigned char *)text, *end = at + length;
  Tcl_Obj *made = Tcl_NewObj();
  unsigned char *out;
  Tcl_SetObjLength(made, Quaff_Length(2 * length));
  out = (unsigned char *)made->bytes;
  while (at < end) {
    if (at[0] == 0) {
      *out++ = 0xC0;
      *out++ = 0x80;
      ++at;
    } else if (at[0] >= 0xF0 && TCL_UTF_MAX <= 3) {
      long code = ((at[0] & 0x7L) << 18 | (at[1] & 0x3FL) << 12 | (at[2] & 0x3F) << 6 | (at[3] & 0x3F)) - 0x10000;
      *out++ = 0xED;
      *out++ = (unsigned char)(0xA0 | code >> 16);
      *out++ = (unsigned char)(0x80 | (code >> 10 & 0x3F));
      *out++ = 0xED;
      *out++ = (unsigned char)(0xB0 | (code >> 6 & 0xF));
      *out++ = at[3];
      at += 4;
    } else {
      *out++ = *at++;
    }
  }
  Tcl_SetObjLength(made, (int)(out - (unsigned char *)made->bytes));
  return made;
}

SWIGINTERN int Quaff_ReadText(Tcl_Obj *value, const char **text, size_t *length) {
  int size = 0;
  *text = Tcl_GetStringFromObj(value, &size);
  *length = (size_t)size;
  if ((Quaff_FormsIn(*text, *length) & ~QUAFF_C_FORMS) == QUAFF_TCL_FORMS && !Quaff_HasForm(value, quaff_verbatim.name)) {
    *text = Quaff_ToUtf8(*text, length);
  }
  return SWIG_OK;
}

SWIGINTERN Tcl_Obj *Quaff_NewText(const char *text, size_t length) {
  int forms = Quaff_FormsIn(text, length);
  Tcl_Obj *made = forms == QUAFF_C_FORMS ? Quaff_FromUtf8(text, length) : Tcl_NewStringObj(text, Quaff_Length(length));
  if (forms & QUAFF_TCL_FORMS) made->typePtr = &quaff_verbatim;
  return made;
}

/* Tcl would cut a character past U+00FF down to a byte. A copy is lent, since the value may change its form. */
SWIGINTERN int Quaff_ReadByteArray(Tcl_Obj *value, const char **bytes, size_t *length) {
  const char *at;
  int size = 0;
  for (at = value->bytes || !Quaff_HasForm(value, "bytearray") ? Tcl_GetString(value) : ""; *at; ++at) {
    if ((unsigned char)*at > 0xC3) return SWIG_TypeError;
  }
  *bytes = (const char *)Tcl_GetByteArrayFromObj(Quaff_Temporary(Tcl_DuplicateObj(value)), &size);
  *length = (size_t)size;
  return SWIG_OK;
}
