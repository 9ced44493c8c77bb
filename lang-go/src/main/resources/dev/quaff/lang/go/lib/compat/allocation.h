/* The C side of Go's Swig_malloc and Swig_free. */
SWIGINTERN void *Swig_malloc(size_t size) {
  return malloc(size);
}

SWIGINTERN void Swig_free(void *memory) {
  free(memory);
}
