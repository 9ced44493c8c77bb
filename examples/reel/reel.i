/* A binding in plain C style: flat functions that take an opaque descriptor and return a status, and globals through
   which they pass anything else. */
%module reel
%{
#include "reel.h"
%}

/* reel_open is reel::_open, and REEL_OK is $reel::OK. */
%rename("%(strip:[reel])s", %$isfunction) "";
%rename("%(strip:[REEL_])s", %$isenumitem) "";

%ignore reel_read;
%ignore reel_position;
%include "reel.h"

%immutable;
%inline %{
char Block[REEL_BLOCK_SIZE];
int File_no, Block_no;
%}
%mutable;

%inline %{
int _read(reel_descriptor tape) { return reel_read(tape, Block); }
int _get_position(reel_descriptor tape) { return reel_position(tape, &File_no, &Block_no); }
%}
