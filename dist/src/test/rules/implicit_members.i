// flags: -python -c++
// Implicit constructors and destructors come under the rules in force at the end of the input.
%ignore "";
%rename("%s") Kept;
struct Kept {};
struct Dropped {};
%rename("%s") "";
struct NoConstructor {};
%ignore NoConstructor::NoConstructor;
%rename("$ignore", %$ismember) "";
struct OnlyImplicit { int hidden; };
