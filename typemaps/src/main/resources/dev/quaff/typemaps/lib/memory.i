/* C's memcpy, memmove, memcmp, memchr and memset, for void pointers. A null one is an error. */
%module memory

%contract memcpy(void *s, const void *ct, size_t n) { require: s; ct; }
%contract memmove(void *s, const void *ct, size_t n) { require: s; ct; }
%contract memcmp(const void *cs, const void *ct, size_t n) { require: cs; ct; }
%contract memchr(const void *cs, int c, size_t n) { require: cs; }
%contract memset(void *s, int c, size_t n) { require: s; }

void *memcpy(void *s, const void *ct, size_t n);
void *memmove(void *s, const void *ct, size_t n);
int memcmp(const void *cs, const void *ct, size_t n);
void *memchr(const void *cs, int c, size_t n);
void *memset(void *s, int c, size_t n);
