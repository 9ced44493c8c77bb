# A start for a module's Makefile.PL: quaff -perl -co Makefile.pl. Put the module's name in place of "example".
use ExtUtils::MakeMaker;

WriteMakefile(NAME => 'example', OBJECT => 'example_wrap.o', LIBS => ['']);
