/* INPUT, OUTPUT and INOUT, for pointers and references to numbers. Ruby has them without this file:

     %apply int *OUTPUT { int *rows, int *columns }; */
