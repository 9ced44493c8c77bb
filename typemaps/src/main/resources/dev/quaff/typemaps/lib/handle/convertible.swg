/* Typemaps for a class that quaff::Convert turns into a value of the language, as it does a string or a vector. */

#define %quaff_needs(FRAGMENT, TYPE...) fragment=FRAGMENT, needs=%quaff_quote($descriptor(TYPE *))

%define %quaff_convertible(PRECEDENCE, FRAGMENT, TYPE...)
%typemap(in, noblock=1, %quaff_needs(FRAGMENT, TYPE), slot="QUAFF_TEMPORARY_SLOT(TYPE)", holds="temporary") TYPE {
  {
    quaff::Held< TYPE > quaff_held;
    int quaff_loaded = quaff::load($input, quaff_held);
    %check_argument(quaff_loaded == SWIG_NullReferenceError ? SWIG_TypeError : quaff_loaded);
    $1 = quaff_held.take();
  }
}
%typemap(in, noblock=1, %quaff_needs(FRAGMENT, TYPE), slot="QUAFF_HELD_SLOT(TYPE)", holds="pointer") const TYPE & (quaff::Held< TYPE > temp),
    TYPE &INPUT (quaff::Held< TYPE > temp), TYPE *INOUT (quaff::Held< TYPE > temp), TYPE &INOUT (quaff::Held< TYPE > temp) {
  %check_argument(quaff::load($input, temp));
  $1 = ($1_ltype)temp.get();
}
%typemap(in, noblock=1, %quaff_needs(FRAGMENT, TYPE)) TYPE *INPUT (quaff::Held< TYPE > temp) {
  if (!%quaff_is_null($input)) %check_argument(quaff::load($input, temp));
  $1 = ($1_ltype)temp.get();
}
%typemap(in, numinputs=0, %quaff_needs(FRAGMENT, TYPE)) TYPE *OUTPUT (quaff::Held< TYPE > temp), TYPE &OUTPUT (quaff::Held< TYPE > temp)
  "$1 = &temp.emplace();"
%typemap(freearg) TYPE, const TYPE & ""
%typemap(argout, noblock=1, %quaff_needs(FRAGMENT, TYPE)) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT {
  %append_output(%arg(quaff::cast< TYPE >(*$1)));
}
%typemap(out, noblock=1, %quaff_needs(FRAGMENT, TYPE), direct="quaff::give_as< TYPE >($1)") TYPE { %set_output(%arg(quaff::give_as< TYPE >($1))); }
%typemap(out, noblock=1, %quaff_needs(FRAGMENT, TYPE), direct="quaff::cast< TYPE >($1)") const TYPE & { %set_output(%arg(quaff::cast< TYPE >(*$1))); }
%typemap(typecheck, noblock=1, precedence=PRECEDENCE, %quaff_needs(FRAGMENT, TYPE))
    TYPE, const TYPE &, TYPE &INPUT, TYPE *INOUT, TYPE &INOUT {
  $1 = SWIG_CheckState(quaff::check< TYPE >($input));
}
%typemap(typecheck, noblock=1, precedence=PRECEDENCE, %quaff_needs(FRAGMENT, TYPE)) TYPE *INPUT {
  $1 = %quaff_is_null($input) || SWIG_IsOK(quaff::check< TYPE >($input));
}
%typemap(varin, %quaff_needs(FRAGMENT, TYPE)) TYPE {
  quaff::Held< TYPE > quaff_held;
  %check_variable(quaff::load($input, quaff_held));
  quaff::assign($1, *quaff_held.get());
}
%typemap(constcode, noblock=1, %quaff_needs(FRAGMENT, TYPE)) TYPE {
  %set_constant("$symname", %arg(quaff::cast< TYPE >($value)));
}
%typemap(throws, noblock=1, %quaff_needs(FRAGMENT, TYPE)) TYPE, const TYPE & { %raise(%arg(quaff::cast< TYPE >($1)), "$type", 0); }
%typemap(directorin, noblock=1, %quaff_needs(FRAGMENT, TYPE)) TYPE, const TYPE & { $input = quaff::cast< TYPE >($1); }
%typemap(directorout, %quaff_needs(FRAGMENT, TYPE)) TYPE {
  quaff::Held< TYPE > quaff_held;
  %check_result(quaff::load($input, quaff_held));
  $result = quaff_held.take();
}
%typemap(directorout, %quaff_needs(FRAGMENT, TYPE)) const TYPE & {
  quaff::Held< TYPE > quaff_held;
  %check_result(quaff::load($input, quaff_held));
  $result = quaff_keep(__func__, quaff_held.take());
}
%enddef

/* The same, for a class whose variables also read as values. */
%define %quaff_value_class(PRECEDENCE, FRAGMENT, TYPE...)
%naturalvar TYPE;
%quaff_convertible(PRECEDENCE, FRAGMENT, TYPE)
%typemap(varout, noblock=1, fragment=FRAGMENT) TYPE, const TYPE & { %set_output(%arg(quaff::cast< TYPE >($1))); }
%fragment(SWIG_From_frag(TYPE), "header", fragment=FRAGMENT) {
SWIGINTERNINLINE QuaffHandle SWIG_From(TYPE)(const TYPE &value) { return swig::from(value); }
}
%fragment(SWIG_AsVal_frag(TYPE), "header", fragment=FRAGMENT) {
SWIGINTERNINLINE int SWIG_AsVal(TYPE)(QuaffHandle object, TYPE *out) { return swig::asval(object, out); }
}
%fragment(SWIG_AsPtr_frag(TYPE), "header", fragment=FRAGMENT) {
SWIGINTERNINLINE int SWIG_AsPtr(TYPE)(QuaffHandle object, TYPE **out) { return swig::asptr(object, out); }
}
%enddef
