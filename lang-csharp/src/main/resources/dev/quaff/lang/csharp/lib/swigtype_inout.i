/* SWIGTYPE *&OUTPUT: an out parameter for a new object, which its proxy owns. */
%typemap(ctype) SWIGTYPE *&OUTPUT "void **"
%typemap(imtype, out="global::System.IntPtr") SWIGTYPE *&OUTPUT "out global::System.IntPtr"
%typemap(cstype) SWIGTYPE *&OUTPUT "out $*csclassname"
%typemap(csin, cshin="out $csinput",
    pre="global::System.IntPtr cPtr_$csinput = global::System.IntPtr.Zero;",
    post="$csinput = (cPtr_$csinput == global::System.IntPtr.Zero) ? null : new $*csclassname(cPtr_$csinput, true);")
    SWIGTYPE *&OUTPUT "out cPtr_$csinput"
%typemap(in) SWIGTYPE *&OUTPUT "$1 = ($1_ltype)$input;"
