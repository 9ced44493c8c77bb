/* Typemaps for a smart pointer that alone owns its object. Passing one hands the object over. */
%define %proxy_owning_pointer(POINTER, TYPE...)
%proxy_object(%proxy_class_of(TYPE), swigRelease, "true", "", POINTER< TYPE >, POINTER< TYPE > &&)
%proxy_lent_over(%proxy_class_of(TYPE), POINTER< TYPE >)
%typemap(in) POINTER< TYPE > "quaff::value($1).reset(quaff::surrendered((TYPE *)QUAFF_TO_POINTER($input)));"
%typemap(in) POINTER< TYPE > && (POINTER< TYPE > temp) %{
  temp.reset(quaff::surrendered((TYPE *)QUAFF_TO_POINTER($input)));
  $1 = &temp;
%}
%typemap(out) POINTER< TYPE > "$result = QUAFF_TO_HANDLE(quaff::value($1).release());"
%typemap(out) POINTER< TYPE > && "$result = QUAFF_TO_HANDLE($1->release());"
%typemap(directorin) POINTER< TYPE > "$input = QUAFF_TO_HANDLE($1.release());"
%typemap(directorout) POINTER< TYPE > "quaff::value($result).reset(quaff::surrendered((TYPE *)QUAFF_TO_POINTER($input)));"
%template() POINTER< TYPE >;
%enddef
