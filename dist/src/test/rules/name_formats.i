// flags: -python -w314
%rename("%(undercase)s") "";
void getHTTPResponse(); void Int32Array(); void toUtf8(); void toUtf16();

// The new name of a keyword is made from the declaration's own.
void Import();

// Regular expressions are PCRE's.
%rename("%(regex:/^([[:upper:]]+)_([^[:digit:]]*)$/\\L\\1\\E\\2/)s") "";
void GL_Begin();
%rename("%(regex:/^(?P<first_letter>z)(?P=first_letter)(?#twice)([]a-z[{]+){1}/\\2/)s") "";
void zzsleep();
