/* Wraps an enumeration as a C# enum. This is the default. */
%include <csharp/enums.swg>
%csenum(proper);
%csharp_enum_form("", "($enumtype)", "", "($csclassname)", enum SWIGTYPE)
%csharp_enum_form("*", "($*enumtype)", "", "($*csclassname)", const enum SWIGTYPE &)
%typemap(csclassmodifiers) enum SWIGTYPE "public enum"
%typemap(csbody) enum SWIGTYPE ""
