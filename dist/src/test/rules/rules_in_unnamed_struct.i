// flags: -python
// A rule inside an unnamed struct outlives it. One inside a tagged struct does not.
%immutable;
struct Tagged { %mutable; int inside; };
int after_tagged;
typedef struct { int serial; %mutable; %rename(hue) colour; int note; } Plate;
typedef struct { int colour; } Paint;
%extend Plate { %immutable; int computed; }
int after_extension;
