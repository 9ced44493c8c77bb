/* Pointers and references to numbers as arguments. INPUT takes a number, OUTPUT is an out parameter,
   and INOUT a ref parameter. */

%define %csharp_passed(WORD, C, PROXY, PATTERN...)
%typemap(ctype, out="void *", directorin="C *") PATTERN "C *"
%typemap(imtype, out="global::System.IntPtr", directorin="WORD PROXY") PATTERN "WORD PROXY"
%typemap(cstype, out="$csclassname") PATTERN "WORD PROXY"
%typemap(csin, cshin="WORD $csinput") PATTERN "WORD $csinput"
%typemap(csdirectorin) PATTERN "WORD $iminput"
%enddef

/* A result that these are applied to stays an opaque pointer. */
%define %csharp_opaque_result(PATTERN...)
%typemap(out) PATTERN "$result = QUAFF_TO_HANDLE($1);"
%csharp_output("$csclassname", "false", "$keepalive", PATTERN)
%enddef

/* C is the type in which the number crosses, which need not be its own. */
%define %csharp_cell(TYPE, C, PROXY, OUTWARD)
%proxy_input_number(TYPE)
%csharp_opaque_result(TYPE *INPUT, TYPE &INPUT, TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT)
%typemap(ctype, out="void *", directorin=#C) TYPE *INPUT, TYPE &INPUT #C
%typemap(imtype, out="global::System.IntPtr", directorin=#PROXY) TYPE *INPUT, TYPE &INPUT #PROXY
%typemap(cstype, out="$csclassname") TYPE *INPUT, TYPE &INPUT #PROXY
%csharp_passed(out, C, PROXY, TYPE *OUTPUT, TYPE &OUTPUT)
%csharp_passed(ref, C, PROXY, TYPE *INOUT, TYPE &INOUT)
%typemap(in) TYPE *OUTPUT ($*1_ltype temp), TYPE &OUTPUT ($*1_ltype temp) "temp = ($*1_ltype)0;\n$1 = &temp;"
%typemap(in) TYPE *INOUT ($*1_ltype temp), TYPE &INOUT ($*1_ltype temp) "temp = ($*1_ltype)*$input;\n$1 = &temp;"
%typemap(argout, noblock=1) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT { OUTWARD(C, $*1_ltype, *$1) *$input = (C)*$1; }
%typemap(directorin) TYPE *OUTPUT (C cell), TYPE &OUTPUT (C cell) "cell = 0;\n$input = &cell;"
%typemap(directorin) TYPE *INOUT (C cell) "cell = $1 ? (C)*$1 : 0;\n$input = &cell;"
%typemap(directorin) TYPE &INOUT (C cell) "cell = (C)$1;\n$input = &cell;"
%typemap(directorargout) TYPE *OUTPUT, TYPE *INOUT "if ($1) *$1 = ($*1_ltype)*$input;"
%typemap(directorargout) TYPE &OUTPUT, TYPE &INOUT "$1 = ($*1_ltype)*$input;"
%enddef

%csharp_cell(bool, unsigned int, bool, %proxy_unchecked)
%csharp_cell(signed char, signed char, sbyte, %proxy_unchecked)
%csharp_cell(unsigned char, unsigned char, byte, %proxy_unchecked)
%csharp_cell(short, short, short, %proxy_unchecked)
%csharp_cell(unsigned short, unsigned short, ushort, %proxy_unchecked)
%csharp_cell(int, int, int, %proxy_unchecked)
%csharp_cell(unsigned int, unsigned int, uint, %proxy_unchecked)
%csharp_cell(long, int, int, %proxy_checked)
%csharp_cell(unsigned long, unsigned int, uint, %csharp_checked_size)
%csharp_cell(long long, long long, long, %proxy_unchecked)
%csharp_cell(unsigned long long, unsigned long long, ulong, %proxy_unchecked)
%csharp_cell(float, float, float, %proxy_unchecked)
%csharp_cell(double, double, double, %proxy_unchecked)
