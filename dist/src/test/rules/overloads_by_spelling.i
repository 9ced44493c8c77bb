// flags: -java -c++
// Typemaps can tell apart parameters that are the same type to C++.
%nodefault;
%typemap(jstype) double [3] "float[]"
%typemap(jstype) double [4] "double[]"
struct Transform {
  %extend {
    void apply(double point[3]) {}
    void apply(double point[4]) {}
  }
};
