/* C#'s directives. */
#define %csconst(flag) %feature("cs:const", `flag`)
#define %csconstvalue(value) %feature("cs:constvalue", `value`)
#define %csenum(style) %feature("cs:enum", `style`)
#define %csmethodmodifiers %feature("cs:methodmodifiers")
#define %csattributes %feature("cs:attributes")
#define %csnothrowexception %feature("except")

/* The values for the attribute excode. */
#ifndef SWIGEXCODE
%define SWIGEXCODE "\n$imclassname.SWIGPendingException.Check();" %enddef
#endif
#ifndef SWIGEXCODE2
%define SWIGEXCODE2 SWIGEXCODE %enddef
#endif

%pragma(csharp) imclassclassmodifiers = "class"
%pragma(csharp) moduleclassmodifiers = "public class"

/* The macro is for an interface that gives the bridge a static constructor of its own. */
#ifdef SWIG_CSHARP_NO_IMCLASS_STATIC_CONSTRUCTOR
%pragma(csharp) imclasscode = "internal static readonly bool swigStarted = SWIGCallbacks.Start();"
#else
%pragma(csharp) imclasscode = "static $imclassname() {\nSWIGCallbacks.Start();\n}"
#endif
