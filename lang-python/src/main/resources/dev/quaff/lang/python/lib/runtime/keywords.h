/* Keyword arguments for overloads. Each distinct list of parameter names is a reading of the call. A
   dispatcher tries each reading that the keywords fit, with only the overloads that have that list. */
#define QUAFF_MOST_KEYWORDS 32

typedef struct QuaffReading {
  PyObject *keywords; /* Null for a call that has none. */
  PyObject *const *given;
  Py_ssize_t count;
  const char *rest; /* The lists to come, with a bar before each. A list starts with its least count. */
  int number;
  PyObject *ordered[QUAFF_MOST_KEYWORDS];
} QuaffReading;

#define QUAFF_NEXT_READING (quaff_reading.keywords && Quaff_NextReading(&quaff_reading, &quaff_arguments, &quaff_count))
#define QUAFF_IS_READING(which) (!quaff_reading.keywords || quaff_reading.number == (which))
#define QUAFF_FIRST_READING(lists)                                                                   \
  quaff_reading.keywords = quaff_keywords && PyTuple_GET_SIZE(quaff_keywords) ? quaff_keywords : NULL; \
  if (quaff_reading.keywords) {                                                                      \
    Quaff_StartReading(&quaff_reading, lists, quaff_arguments, quaff_count);                         \
    quaff_keywords = NULL;                                                                           \
    if (!QUAFF_NEXT_READING) SWIG_fail;                                                              \
  }

SWIGINTERN QUAFF_NOINLINE void Quaff_StartReading(QuaffReading *reading, const char *lists, PyObject *const *given, Py_ssize_t count) {
  reading->given = given;
  reading->count = count;
  reading->rest = lists;
  reading->number = -1;
}

/* Puts the arguments in order for the next list that they fit. One that is left out is null. */
SWIGINTERN QUAFF_NOINLINE int Quaff_NextReading(QuaffReading *reading, PyObject *const **arguments, Py_ssize_t *count) {
  while (*reading->rest && reading->count <= QUAFF_MOST_KEYWORDS) {
    char *names;
    Py_ssize_t least = strtol(reading->rest + 1, &names, 10);
    int fits;
    reading->rest = names + strcspn(names, "|");
    ++reading->number;
    memset(reading->ordered, 0, sizeof reading->ordered);
    fits = least <= QUAFF_MOST_KEYWORDS &&
           Quaff_Arrange(names + 1, least, QUAFF_MOST_KEYWORDS, reading->ordered, reading->given, reading->count, reading->keywords);
    for (*count = QUAFF_MOST_KEYWORDS; *count && !reading->ordered[*count - 1];) --*count;
    if (fits) return *arguments = reading->ordered, 1;
  }
  return 0;
}
