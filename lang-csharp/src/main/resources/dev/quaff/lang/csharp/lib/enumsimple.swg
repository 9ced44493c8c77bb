/* Wraps the enumerators of an enumeration as integer constants in the scope around it. */
%csenum(simple);
%proxy_value("$enumcarrier", "$enumtype", enum SWIGTYPE)
%proxy_value("$*enumcarrier", "$*enumtype", const enum SWIGTYPE &)
