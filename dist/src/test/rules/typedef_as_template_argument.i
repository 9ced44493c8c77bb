// flags: -lua -c++
namespace n { typedef float Real; }
%ignore n::Pair<n::Real>::Pair(float, float);
%rename(scaled) n::Pair<n::Real>::times(const float &);
namespace n { template <class T> struct Pair { Pair(); Pair(T, T); void times(const T &); }; }
%template(Reals) n::Pair<n::Real>;
