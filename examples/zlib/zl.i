/* zlib, from the installed header. Python has a zlib of its own, so the module is called zl. */
%module zl
%{
#include <zlib.h>
%}

/* Buffers are bytes and bytearray objects, and a length that is updated comes back as a result. */
%include <pybuffer.i>
%pybuffer_binary(const Bytef *source, uLong sourceLen)
%pybuffer_binary(const Bytef *buf, uInt len)
%pybuffer_mutable_string(Bytef *dest)
%apply unsigned long *INOUT { uLongf *destLen };

%import "/usr/include/zconf.h"
%include "/usr/include/zlib.h"
