/* C#'s part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(getitem) *::operator [];
/* Every C# object has methods of these names. */
%rename("%s_") *::Finalize;
%csmethodmodifiers *::ToString() const "public new";
%csmethodmodifiers *::GetType() const "public new";
#endif

%include <arrays_csharp.i>
%apply unsigned char INOUT[] { unsigned char *BYTES };
%apply unsigned char INPUT[] { const unsigned char *BYTES };
#define QUAFF_BYTES_UNSIGNED_CHAR
#define QUAFF_BYTES_CONST_UNSIGNED_CHAR
