// flags: -python -c++ -swig-version 4.5
// From SWIG 4.5, a format changes the name of the template.
%rename("%(undercase)s", %$isfunction) "";
template <class T> T getValue(T);
%template(valueOfInt) getValue<int>;
