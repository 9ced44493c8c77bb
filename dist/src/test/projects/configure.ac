AC_INIT([m], [1])
AX_PKG_SWIG([4.0.0], [], [AC_MSG_ERROR([SWIG is needed])])
AC_CONFIG_FILES([configured.mk])
AC_OUTPUT
