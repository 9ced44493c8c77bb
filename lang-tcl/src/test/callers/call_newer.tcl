source checks.tcl
load ./newer.so

Cell cell
memmove cell {1 255 0}
same [cdata cell 3] {1 255 0}
fails OverflowError {memmove cell 256}
fails "null reference" {value_of NULL} {SWIG NullReferenceError}
