// flags: -python
%rename("%(lowercase)s", sourcefmt="%(regex:/GSL_(.*)/\\1/)s") "";
%rename("any_case_%s", sourcefmt="%(lower)s") "open";
%rename(shouted, targetfmt="%(upper)s") "close";
void GSL_Hello(); void Other(); void OPEN(); void CLOSE(); void close();
