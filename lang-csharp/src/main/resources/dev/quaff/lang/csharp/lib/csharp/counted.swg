/* Text and bytes with their count, which are one argument in C#. */

/* The marshaller passes no count, so the bytes cross behind theirs, which takes four bytes. The bridge's SWIGCounted does that. */
%fragment("quaff_counted", "runtime") %{
SWIGINTERN size_t Quaff_CountOf(const void *counted) {
  uint32_t count = 0;
  if (counted) memcpy(&count, counted, sizeof count);
  return count;
}

SWIGINTERN char *Quaff_BytesOf(void *counted) { return counted ? (char *)counted + sizeof(uint32_t) : NULL; }

/* Bytes behind their count, for Quaff_FreeShared. A failure gives null, and leaves an exception. */
SWIGINTERN void *Quaff_NewCounted(const void *bytes, size_t size) {
  uint32_t count = (uint32_t)size;
  void *counted = size <= INT_MAX ? Quaff_AllocateShared(sizeof count + size) : NULL;
  if (!counted) {
    SWIG_CSharpSetPendingException(SWIG_MemoryError, "there is no room for the bytes");
    return NULL;
  }
  memcpy(counted, &count, sizeof count);
  if (size) memcpy(Quaff_BytesOf(counted), bytes, size);
  return counted;
}
%}

/* KIND is Text or Bytes. DATA and COUNT are the numbers of the two parameters. */
%define %csharp_counted(PROXY, KIND, DATA, COUNT, PATTERN...)
%typemap(ctype) PATTERN "void *"
%typemap(imtype, out="global::System.IntPtr") PATTERN "byte[]"
%typemap(cstype) PATTERN PROXY
%typemap(csin) PATTERN "$imclassname.SWIGCounted.Pack($csinput)"
%typemap(csdirectorin) PATTERN "$imclassname.SWIGCounted.KIND($iminput)"
%typemap(in, fragment="quaff_counted") PATTERN %{
  $##DATA = ($##DATA##_ltype)Quaff_BytesOf($input);
  $##COUNT = ($##COUNT##_ltype)Quaff_CountOf($input);
%}
%typemap(directorin, fragment="quaff_counted") PATTERN %{
  if ($##DATA && !($input = quaff_upcall.lend(Quaff_NewCounted($##DATA, (size_t)$##COUNT)))) SWIG_fail;
%}
%enddef

%csharp_counted("byte[]", Bytes, 1, 2, (const void *BYTES, size_t LENGTH))
#if QUAFF_SWIG_RELEASE >= 0x040300
%csharp_counted("string", Text, 1, 2, (char *STRING, size_t LENGTH))
%apply (char *STRING, size_t LENGTH) { (const char *STRING, size_t LENGTH), (char *STRING, int LENGTH), (const char *STRING, int LENGTH) };
#endif
%csharp_counted("string", Text, 2, 1, (size_t LENGTH, char *STRING))
%apply (size_t LENGTH, char *STRING) { (size_t LENGTH, const char *STRING), (int LENGTH, char *STRING), (int LENGTH, const char *STRING) };
