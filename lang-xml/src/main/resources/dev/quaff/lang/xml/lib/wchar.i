/* wchar_t needs no typemaps in XML. */
