/* Java's part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(getitem) *::operator [];
/* Every Java object has methods of these names. */
#define %java_inherited(NAME) %rename("%s_") *::NAME;
%foreach(%java_inherited, finalize, getClass, notify, notifyAll, wait)
#endif

%include <various.i>
%apply char *BYTE { unsigned char *BYTES, const unsigned char *BYTES };
#define QUAFF_BYTES_UNSIGNED_CHAR
#define QUAFF_BYTES_CONST_UNSIGNED_CHAR
