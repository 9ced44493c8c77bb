/* The standard types that become the language's own values. Its runtime has a file for each, which
   specialises quaff::Convert. It also defines %quaff_source, the argument of quaff::load for $input;
   %quaff_cast, which converts a value; and %quaff_give, for one that is read for the last time. */

%define %quaff_natural_kind(NAME, NEEDS)
%fragment("quaff_##NAME", "runtime", fragment=NEEDS) %contents "runtime/NAME.hpp"
%fragment("quaff_##NAME");
%enddef

/* For a class template, each instance of which is named in a %template. */
%define %quaff_natural_template(NAME)
%feature("container") NAME;
%naturalvar NAME;
%enddef

/* TYPE may be a template's name alone, for all its instances. */
%define %quaff_natural(PRECEDENCE, FRAGMENT, TYPE...)
%naturalvar TYPE;
%typemap(in, fragment=FRAGMENT) TYPE {
  quaff::Held< $1_ltype > quaff_held;
  %check_argument(quaff::load(%quaff_source($input), quaff_held));
  $1 = quaff_held.take();
}
%typemap(in, noblock=1, fragment=FRAGMENT) const TYPE & (quaff::Held< $*1_ltype > temp), TYPE && (quaff::Held< $*1_ltype > temp),
    TYPE &INOUT (quaff::Held< $*1_ltype > temp), TYPE *INOUT (quaff::Held< $*1_ltype > temp) {
  %check_argument(quaff::load(%quaff_source($input), temp));
  $1 = temp.get();
}
%typemap(in, numinputs=0) TYPE *OUTPUT (quaff::Held< $*1_ltype > temp), TYPE &OUTPUT (quaff::Held< $*1_ltype > temp) "$1 = &temp.emplace();"
%typemap(argout, noblock=1, fragment=FRAGMENT) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT { %append_output(%quaff_cast(*$1)); }
%typemap(typecheck, noblock=1, precedence=PRECEDENCE, fragment=FRAGMENT) TYPE, const TYPE &, TYPE &&, TYPE &INOUT, TYPE *INOUT {
  $1 = SWIG_CheckState(quaff::check< $1_basetype >(%quaff_source($input)));
}
%typemap(out, noblock=1, fragment=FRAGMENT) TYPE { %set_output(%quaff_give(quaff::value($1))); }
%typemap(out, noblock=1, fragment=FRAGMENT) const TYPE & { %set_output(%quaff_cast(*$1)); }
%typemap(varin, fragment=FRAGMENT) TYPE {
  quaff::Held< $1_ltype > quaff_held;
  %check_variable(quaff::load(%quaff_source($input), quaff_held));
  $1 = quaff_held.take();
}
%typemap(varout, noblock=1, fragment=FRAGMENT) TYPE, const TYPE & { %set_output(%quaff_cast($1)); }
%typemap(constcode, noblock=1, fragment=FRAGMENT) TYPE { %set_constant("$symname", %quaff_cast(quaff::Identity< $1_ltype >($value))); }
%typemap(directorin, noblock=1, fragment=FRAGMENT) TYPE, const TYPE & { %set_overrider_input(%quaff_cast($1)); }
%typemap(directorout, fragment=FRAGMENT) TYPE {
  quaff::Held< $1_ltype > quaff_held;
  %check_result(quaff::load(%quaff_source($input), quaff_held));
  $result = quaff_held.take();
}
%enddef
