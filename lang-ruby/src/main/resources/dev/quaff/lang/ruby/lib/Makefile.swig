# A start for a makefile that regenerates a wrapper: quaff -ruby -co Makefile.swig, then make -f Makefile.swig.
MODULE = example
QUAFF = quaff
QUAFF_FLAGS = -ruby

$(MODULE)_wrap.c: $(MODULE).i
	$(QUAFF) $(QUAFF_FLAGS) -o $@ $<
