/* Go's part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(getitem) *::operator [];
#endif

%typemap(gotype) unsigned char *BYTES, const unsigned char *BYTES "[]byte"
%typemap(in) unsigned char *BYTES, const unsigned char *BYTES "$1 = ($1_ltype)$input.array;"
#define QUAFF_BYTES_UNSIGNED_CHAR
#define QUAFF_BYTES_CONST_UNSIGNED_CHAR
