// flags: -python -c++
// The first overload gets the constant, without a warning.
%callback("%s_pointer") scale;
int scale(int);
int scale(int, int);
