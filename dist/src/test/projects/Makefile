_m.so: m_wrap.c
	$(CC) -shared -fPIC $(shell /usr/bin/python3-config --includes) $< -o $@

m_wrap.c: m.i
	"$(QUAFF)" -python -MMD -MP $<

-include m_wrap.d
