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
#if QUAFF_SWIG_RELEASE >= 0x040300
/* A reference that can be changed takes the object too. A constant one only borrows it, and so does a result. */
%proxy_object(%proxy_class_of(TYPE), swigRelease, "false", "$keepalive", POINTER< TYPE > &)
%proxy_object(%proxy_class_of(TYPE), getCPtr, "false", "$keepalive", const POINTER< TYPE > &)
%proxy_lent(%proxy_class_of(TYPE), "false", 0, POINTER< TYPE > &, const POINTER< TYPE > &)
%typemap(in) POINTER< TYPE > & = POINTER< TYPE > &&;
%typemap(in, cleanup="(void)temp.release();") const POINTER< TYPE > & (POINTER< TYPE > temp) %{
  temp.reset((TYPE *)QUAFF_TO_POINTER($input));
  $1 = &temp;
%}
%typemap(out) POINTER< TYPE > &, const POINTER< TYPE > & "$result = QUAFF_TO_HANDLE($1->get());"
%typemap(directorin) POINTER< TYPE > &, const POINTER< TYPE > & "$input = QUAFF_TO_HANDLE($1.get());"
#endif
%template() POINTER< TYPE >;
%enddef
