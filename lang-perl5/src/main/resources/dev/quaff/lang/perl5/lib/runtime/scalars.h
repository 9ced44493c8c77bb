/* Perl's scalars, arrays and hashes, for the shared conversions. */

/* A scalar does for many types, so a loose match has a cost. The overload whose arguments cost least is called. */
#define QUAFF_FARTHER (QUAFF_LOOSE | 0x2)
#define QUAFF_FARTHEST (QUAFF_LOOSE | 0x6)
SWIGINTERNINLINE int Quaff_Rank(int result) { return result < 0 ? 0 : 1 + (result & QUAFF_FARTHEST); }
SWIGINTERNINLINE int Quaff_Farther(int result) { return result < 0 ? result : result | QUAFF_FARTHER; }
#define SWIG_CheckState Quaff_Rank
/* The user's typecheck may give any true value. */
#define QUAFF_COST(rank) ((rank) > 1 && (rank) <= 1 + QUAFF_FARTHEST ? (rank)-1 : 0)

/* A wrapper has fetched its tied arguments already. The user's code may not have. */
SWIGINTERN int Quaff_IsNull(SV *value) {
  if (value && !SvOK(value)) SvGETMAGIC(value);
  return !value || !SvOK(value);
}

SWIGINTERNINLINE int Quaff_IsBoolean(SV *value) {
#ifdef SvIsBOOL
  return SvIsBOOL(value);
#else
  return value == &PL_sv_yes || value == &PL_sv_no;
#endif
}

/* SWIG reads a numeral as C does, so "0x10" is one. */
SWIGINTERN int Quaff_IsHexadecimal(const char *text, size_t length) {
  int has_prefix = length > 2 && text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
  return has_prefix && length - 2 <= 2 * sizeof(UV) && strspn(text + 2, "0123456789abcdefABCDEF") == length - 2;
}

/* The flags of grok_number, or zero if the value is no numeral. Reading it as a number would change its kind. */
SWIGINTERN int Quaff_ScanNumeral(SV *value, UV *magnitude) {
  STRLEN length = SvPOK(value) ? SvCUR(value) : 0;
  if (length && Quaff_IsHexadecimal(SvPVX(value), length)) {
    *magnitude = (UV)strtoull(SvPVX(value), NULL, 16);
    return IS_NUMBER_IN_UV;
  }
  return length && !isSPACE(SvPVX(value)[length - 1]) ? grok_number(SvPVX(value), length, magnitude) : 0;
}

/* An object's text keeps more digits than its number does, so that is tried first. */
SWIGINTERN void Quaff_Numify(pTHX_ CV *cv QUAFF_UNUSED) {
  dXSARGS;
  SV *object = ST(0), *number = sv_newmortal();
  PERL_UNUSED_VAR(items);
  sv_copypv(number, object);
  if (!looks_like_number(number)) number = amagic_call(object, &PL_sv_undef, numer_amg, AMGf_noright | AMGf_unary);
  ST(0) = number ? number : &PL_sv_undef;
  XSRETURN(1);
}

/* What an object such as a Math::BigInt is as a number. Null for any other value, or if its overloading dies. */
SWIGINTERN SV *Quaff_OverloadedNumber(SV *value) {
  QuaffInstance spare;
  SV *number;
  if (!value || !SvAMAGIC(value) || Quaff_InstanceOf(value, &spare)) return NULL;
  if (Quaff_Call(sv_2mortal((SV *)newXS(NULL, Quaff_Numify, __FILE__)), 1, &value, &number) < 0) return NULL;
  return SvOK(number) && !SvROK(number) ? number : NULL;
}

SWIGINTERN int Quaff_ReadDouble(SV *value, double *out) {
  UV magnitude;
  int numeral;
  *out = 0;
  if (Quaff_IsNull(value) || (SvPOK(value) && !SvCUR(value) && !SvNIOK(value))) return QUAFF_FARTHEST;
  if (SvNOK(value)) {
    *out = (double)SvNVX(value);
    return Quaff_IsBoolean(value) ? QUAFF_FARTHER : SWIG_OK;
  } else if (SvIOK(value)) {
    *out = SvIsUV(value) ? (double)SvUVX(value) : (double)SvIVX(value);
    return QUAFF_LOOSE;
  } else if ((numeral = Quaff_ScanNumeral(value, &magnitude)) != 0) {
    *out = numeral == IS_NUMBER_IN_UV ? (double)magnitude : (double)Atof(SvPVX(value));
    return QUAFF_LOOSE;
  }
  value = Quaff_OverloadedNumber(value);
  return value ? Quaff_Farther(Quaff_ReadDouble(value, out)) : SWIG_TypeError;
}

SWIGINTERN int Quaff_ReadInteger(SV *value, unsigned long long *bits, int *negative) {
  const double limit = 18446744073709551616.0;
  double number;
  UV magnitude = 0;
  int result, numeral;
  SV *overloaded;
  if (!Quaff_IsNull(value) && SvIOK(value)) {
    *negative = !SvIsUV(value) && SvIVX(value) < 0;
    *bits = *negative ? (unsigned long long)(long long)SvIVX(value) : SvUVX(value);
    return Quaff_IsBoolean(value) ? QUAFF_LOOSE : SWIG_OK;
  }
  if ((overloaded = Quaff_OverloadedNumber(value)) != NULL) return Quaff_Farther(Quaff_ReadInteger(overloaded, bits, negative));
  numeral = value ? Quaff_ScanNumeral(value, &magnitude) : 0;
  if ((numeral & ~IS_NUMBER_NEG) == IS_NUMBER_IN_UV) {
    *negative = (numeral & IS_NUMBER_NEG) && magnitude;
    *bits = *negative ? 0ULL - magnitude : magnitude;
    return *negative && (long long)*bits >= 0 ? SWIG_OverflowError : QUAFF_LOOSE;
  }
  if ((result = Quaff_ReadDouble(value, &number)) < 0) return result;
  if (!(number >= -limit / 2 && number < limit)) return SWIG_OverflowError;
  *negative = number < 0;
  *bits = *negative ? (unsigned long long)(long long)number : (unsigned long long)number;
  if ((*negative ? (double)(long long)*bits : (double)*bits) != number) return SWIG_TypeError;
  return result | (numeral ? QUAFF_FARTHER : QUAFF_LOOSE);
}

SWIGINTERN int Quaff_ReadBool(SV *value, int *out) {
  *out = !Quaff_IsNull(value) && SvTRUE_nomg(value);
  return value && Quaff_IsBoolean(value) ? SWIG_OK : QUAFF_FARTHEST;
}

SWIGINTERN int Quaff_ReadText(SV *value, const char **text, size_t *length) {
  STRLEN size;
  if (Quaff_IsNull(value) || !SvPOK(value)) return SWIG_TypeError;
  /* A capture such as $1, or a C variable, reuses its buffer. */
  if (SvGMAGICAL(value)) value = newSVpvn_flags(SvPVX(value), SvCUR(value), SVs_TEMP);
  *text = SvPV_nomg(value, size);
  *length = size;
  return SWIG_OK;
}

/* Wide text is a string of characters, and narrow text one of bytes. */
#define Quaff_ReadUtf8 Quaff_ReadCharacters
#define Quaff_NewUtf8(text, length) newSVpvn_flags(text, length, SVf_UTF8 | SVs_TEMP)
SWIGINTERN int Quaff_ReadCharacters(SV *value, const char **text, size_t *length) {
  if (!Quaff_IsNull(value) && SvPOK(value) && !SvUTF8(value)) {
    value = newSVpvn_flags(SvPVX(value), SvCUR(value), SVs_TEMP);
    sv_utf8_upgrade(value);
  }
  return Quaff_ReadText(value, text, length);
}

SWIGINTERN SV *Quaff_NewNull(void) { return sv_newmortal(); }
SWIGINTERN SV *Quaff_NewDouble(double value) { return sv_2mortal(newSVnv(value)); }
SWIGINTERN SV *Quaff_NewBool(int value) { return boolSV(value); }
SWIGINTERN SV *Quaff_NewText(const char *text, size_t length) { return newSVpvn_flags(length ? text : "", length, SVs_TEMP); }

/* In a Perl with 32-bit integers, a wider number is a numeral. */
SWIGINTERN SV *Quaff_NewSigned(long long value) {
  char numeral[32];
  if ((IV)value == value) return sv_2mortal(newSViv((IV)value));
  return Quaff_NewText(numeral, (size_t)snprintf(numeral, sizeof numeral, "%lld", value));
}

SWIGINTERN SV *Quaff_NewUnsigned(unsigned long long value) {
  char numeral[32];
  if ((UV)value == value) return sv_2mortal(newSVuv((UV)value));
  return Quaff_NewText(numeral, (size_t)snprintf(numeral, sizeof numeral, "%llu", value));
}

SWIGINTERN SV *Quaff_NewList(void) { return sv_2mortal(newRV_noinc((SV *)newAV())); }
SWIGINTERN void Quaff_ListAppend(SV *list, SV *item) { av_push((AV *)SvRV(list), newSVsv(item)); }

SWIGINTERN int Quaff_ReadList(SV *value, SV **list, size_t *count) {
  if (Quaff_IsNull(value) || !SvROK(value) || SvTYPE(SvRV(value)) != SVt_PVAV) return SWIG_TypeError;
  /* A callback may assign to the variable. */
  *list = sv_2mortal(newRV_inc(SvRV(value)));
  *count = (size_t)(av_len((AV *)SvRV(value)) + 1);
  return SWIG_OK;
}

SWIGINTERN SV *Quaff_ListItem(SV *list, size_t at) {
  SV **item = av_fetch((AV *)SvRV(list), (SSize_t)at, FALSE);
  return !item ? &PL_sv_undef : SvGMAGICAL(*item) ? Quaff_NewAlias(*item) : *item;
}

SWIGINTERN void Quaff_ListPut(SV *list, size_t at, SV *item) {
  SV **place = SvREADONLY(SvRV(list)) ? NULL : av_fetch((AV *)SvRV(list), (SSize_t)at, TRUE);
  if (place && !SvREADONLY(*place)) sv_setsv_mg(*place, item);
}

SWIGINTERN SV *Quaff_NewMap(void) { return sv_2mortal(newRV_noinc((SV *)newHV())); }
SWIGINTERN void Quaff_MapPut(SV *map, SV *key, SV *value) { (void)hv_store_ent((HV *)SvRV(map), key, newSVsv(value), 0); }

SWIGINTERN int Quaff_ReadMap(SV *value, SV **list, size_t *count) {
  HV *hash;
  HE *entry;
  if (Quaff_IsNull(value) || !SvROK(value) || SvTYPE(SvRV(value)) != SVt_PVHV || SvOBJECT(SvRV(value))) return SWIG_TypeError;
  hash = (HV *)SvRV(value);
  *list = Quaff_NewList();
  for (*count = 0, hv_iterinit(hash); (entry = hv_iternext(hash)) != NULL; *count += 2) {
    Quaff_ListAppend(*list, hv_iterkeysv(entry));
    Quaff_ListAppend(*list, hv_iterval(hash, entry));
  }
  return SWIG_OK;
}
