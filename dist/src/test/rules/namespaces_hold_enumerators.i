// flags: -lua -c++
%nspace;
namespace left { enum Side { EDGE }; }
namespace right { enum Side { EDGE }; }
