/* C's malloc, calloc, realloc and free, for void pointers and sizes in bytes. */
%module malloc

void *calloc(size_t nobj, size_t size);
void *malloc(size_t size);
void *realloc(void *ptr, size_t size);
void free(void *ptr);
