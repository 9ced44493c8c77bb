/* CMake's FindSWIG looks for a file of this name in the folder that "quaff -swiglib" prints.
   Quaff's library is inside its jars: "quaff -python -co std_string.i" copies a file out. */
