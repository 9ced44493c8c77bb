/* std::span, as a sequence. An argument is lent for the call, and a result is copied. Name each
   instance in a %template. */
%include <natural.swg>
%quaff_natural_kind(span, "quaff_convert,quaff_buffers")
%quaff_natural_template(std::span)

namespace std {
template <class T, size_t Extent = std::dynamic_extent> class span {
public:
  %typemap(in, noblock=1) span (quaff::Lent< $1_ltype > lent) {
    %check_argument(lent.load(%quaff_source($input)));
    $1 = *lent.span;
  }
  %typemap(in, noblock=1) const span & (quaff::Lent< $*1_ltype > lent) {
    %check_argument(lent.load(%quaff_source($input)));
    $1 = &*lent.span;
  }
  %typemap(argout, noblock=1) span, const span & { lent$argnum.write_back(); }
  %typemap(typecheck, precedence=SWIG_TYPECHECK_STDARRAY, noblock=1) span, const span & {
    $1 = SWIG_CheckState(quaff::Lent< std::span< T, Extent > >().load(%quaff_source($input)));
  }
  %typemap(out, noblock=1) span { %set_output(%quaff_cast(quaff::value($1))); }
  %typemap(out, noblock=1) const span & { %set_output(%quaff_cast(*$1)); }
  %typemap(varout, noblock=1) span { %set_output(%quaff_cast($1)); }
  %typemap(directorin, noblock=1) span, const span & { %set_overrider_input(%quaff_cast($1)); }
  %typemap(memberin, readonly=1) span ""
  %typemap(varin, readonly=1) span ""
};
}
