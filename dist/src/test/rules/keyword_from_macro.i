// flags: -python -c++
%{
#define probe struct probe
%}
int by_macro(struct probe &p);
int by_keyword(struct gauge &g);
