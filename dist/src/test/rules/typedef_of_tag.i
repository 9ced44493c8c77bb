// flags: -python
// A rule for many names sees a struct's tag, but an enumeration's typedef.
%nodefault;
%rename("%(strip:[lib_])s") "";
%rename("$ignore", regextarget=1) "^_";
typedef struct lib_point { int x; } lib_point_t;
typedef struct Same { int y; } lib_unchanged;
typedef enum _mode { FAST } lib_mode;
%rename(Named) by_typedef;
typedef struct tag { int z; } by_typedef;
