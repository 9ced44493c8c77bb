/* The functions of cdata.i, which first gives SWIGCDATA and (indata, inlen) their typemaps. */
%{
typedef struct SWIGCDATA {
  char *data;
  size_t len;
} SWIGCDATA;
%}

#ifndef %quaff_cdata_count
#define %quaff_cdata_count int
#endif

%define %quaff_cdata(TYPE, FUNCTION, ELEMENT)
%insert("extensions") %{
SWIGINTERN SWIGCDATA FUNCTION(TYPE *ptr, size_t nelements) {
  SWIGCDATA memory;
  memory.data = (char *)ptr;
  memory.len = nelements * sizeof(ELEMENT);
  return memory;
}
%}
%feature("compactdefaultargs") FUNCTION;
SWIGCDATA FUNCTION(TYPE *ptr, %quaff_cdata_count nelements = 1);
%enddef

%define %cdata(TYPE, NAME...)
#if #NAME == ""
%quaff_cdata(TYPE, cdata_##TYPE, TYPE)
#else
%quaff_cdata(TYPE, cdata_##NAME, TYPE)
#endif
%enddef

%rename(cdata) cdata_void;
%quaff_cdata(void, cdata_void, char)
void memmove(void *data, const void *indata, %quaff_cdata_count inlen);
