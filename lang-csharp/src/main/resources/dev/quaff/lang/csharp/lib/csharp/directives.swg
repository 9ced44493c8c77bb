/* C#'s directives, and the names of its warnings. */
#define %csconst(flag) %feature("cs:const", `flag`)
#define %csconstvalue(value) %feature("cs:constvalue", `value`)
#define %csenum(style) %feature("cs:enum", `style`)
#define %csmethodmodifiers %feature("cs:methodmodifiers")
#define %csattributes %feature("cs:attributes")
#define %csnothrowexception %feature("except")

#define SWIGWARN_CSHARP_TYPEMAP_CTYPE_UNDEF 830
#define SWIGWARN_CSHARP_TYPEMAP_CSTYPE_UNDEF 831
#define SWIGWARN_CSHARP_TYPEMAP_CSWTYPE_UNDEF 832
#define SWIGWARN_CSHARP_MULTIPLE_INHERITANCE 833
#define SWIGWARN_CSHARP_TYPEMAP_CSOUT_UNDEF 837
#define SWIGWARN_CSHARP_TYPEMAP_CSIN_UNDEF 838
#define SWIGWARN_CSHARP_TYPEMAP_CSDIRECTORIN_UNDEF 839
#define SWIGWARN_CSHARP_TYPEMAP_CSDIRECTOROUT_UNDEF 840
#define SWIGWARN_CSHARP_COVARIANT_RET 842
#define SWIGWARN_CSHARP_EXCODE 844
#define SWIGWARN_CSHARP_CANTHROW 845

/* The values for the attribute excode. */
#ifndef SWIGEXCODE
%define SWIGEXCODE "\n$imclassname.SWIGPendingException.Check();" %enddef
#endif
#ifndef SWIGEXCODE2
%define SWIGEXCODE2 SWIGEXCODE %enddef
#endif

%pragma(csharp) imclassclassmodifiers = "class"
%pragma(csharp) moduleclassmodifiers = "public class"

#ifdef SWIG2_CSHARP
%define %csharp_old_imports "using global::System;\nusing global::System.Runtime.InteropServices;" %enddef
%pragma(csharp) imclassimports = %csharp_old_imports
%pragma(csharp) moduleimports = %csharp_old_imports
%typemap(csimports) SWIGTYPE %csharp_old_imports
#endif
