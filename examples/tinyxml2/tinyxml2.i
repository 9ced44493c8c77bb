/* TinyXML-2, from the installed header. */
%module tinyxml2
%{
#include <tinyxml2.h>
%}
%include <stdint.i>

/* A node belongs to its document, so any node that a method gives keeps the document alive. */
%keepalive;

%include "/usr/include/tinyxml2.h"
