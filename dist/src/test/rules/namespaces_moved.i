// flags: -csharp -c++
%nodefault;
%nspace;
%nspacemove(far::away) home::Moved;
%nspacemove(elsewhere) home::Moved::Inner;
%nspacemove(far) Mode;
%flatnested home::Moved::Flat;
namespace home {
struct Moved { struct Inner {}; struct Flat {}; };
struct Stays {};
}
enum Mode { FAST };
