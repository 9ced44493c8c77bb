// flags: -python -c++
// The rules of an %extend that comes first reach the members of the class itself.
%extend Box { %immutable width; %ignore secret; %rename(tall) height; }
struct Box { int width, height, secret; };

// Its members replace those of the same name, of whatever kind.
%extend Node { char *text; int size; }
struct Node { const int text; double size(); };
