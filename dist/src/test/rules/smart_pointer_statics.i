// flags: -csharp -c++
// Where an object cannot reach a static member, a smart pointer forwards it as an ordinary one.
%nodefault;
struct Pool { static int size(); static int limit; static const int BLOCK = 8; };
struct Handle { Pool *operator->(); };
