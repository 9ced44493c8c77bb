/* What the three ways to wrap an enumeration share. */

/* TO and FROM are written before the value, and AFTER behind it, to convert it to a number and back. */
%define %csharp_enum_form(STAR, TO, AFTER, FROM, PATTERN...)
%typemap(ctype) PATTERN "$##STAR##enumcarrier"
%typemap(imtype) PATTERN "$##STAR##enumtype"
%typemap(cstype, constant="FROM($value)") PATTERN "$##STAR##csclassname"
%typemap(csin) PATTERN "TO$csinput##AFTER"
%csharp_result("$##STAR##enumtype ret = $imcall;$excode\nreturn FROM(ret);", PATTERN)
%typemap(csdirectorin) PATTERN "FROM($iminput)"
%typemap(csdirectorout) PATTERN "TO($cscall)AFTER"
%enddef
