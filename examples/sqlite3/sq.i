/* SQLite, from the installed header. Python has a sqlite3 of its own, so the module is called sq. */
%module sq
%{
#include <sqlite3.h>
%}

/* A handle that a function makes comes back as a result. */
%include <swigtype_inout.i>
%apply SWIGTYPE **OUTPUT { sqlite3 **ppDb, sqlite3_stmt **ppStmt };
%apply const char * { const unsigned char *sqlite3_column_text };

/* The header declares these, and Debian's library is built without them. */
%rename("$ignore", regextarget=1) "^sqlite3_(win32_|snapshot_|stmt_scanstatus|mutex_(not)?held)";

%include "/usr/include/sqlite3.h"
