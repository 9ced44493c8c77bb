/* INPUT, OUTPUT and INOUT, for pointers and references to numbers:

     %apply int *OUTPUT { int *rows, int *columns };

   In Python they are built in, so this file has nothing to add. */
