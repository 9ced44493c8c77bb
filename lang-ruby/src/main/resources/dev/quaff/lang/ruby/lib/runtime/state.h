/* What all the loaded modules share: the descriptors, the values that C++ keeps alive, and the tracked objects. */

/* A map of words. It does not use Ruby's allocator, since it serves during a collection and after the interpreter's end. */
typedef struct QuaffEntry {
  uintptr_t key, value;
  struct QuaffEntry *next;
} QuaffEntry;

typedef struct QuaffTable {
  QuaffEntry **buckets;
  size_t capacity, count;
} QuaffTable;

/* The link that holds a key, or the empty one where it belongs. */
SWIGINTERN QuaffEntry **Quaff_Link(const QuaffTable *table, uintptr_t key) {
  QuaffEntry **link = table->buckets + key % table->capacity;
  while (*link && (*link)->key != key) link = &(*link)->next;
  return link;
}

SWIGINTERN void *Quaff_Zeroed(size_t count, size_t size) {
  void *memory = calloc(count, size);
  if (!memory) abort();
  return memory;
}

SWIGINTERN void Quaff_Grow(QuaffTable *table) {
  QuaffTable old = *table;
  QuaffEntry *entry;
  table->capacity = 2 * old.capacity + 61;
  table->buckets = (QuaffEntry **)Quaff_Zeroed(table->capacity, sizeof entry);
  while (old.capacity--) {
    while ((entry = old.buckets[old.capacity]) != NULL) {
      old.buckets[old.capacity] = entry->next;
      entry->next = NULL;
      *Quaff_Link(table, entry->key) = entry;
    }
  }
  free(old.buckets);
}

/* A missing key has the value zero, and to set that removes it. */
SWIGINTERN uintptr_t Quaff_Get(const QuaffTable *table, uintptr_t key) {
  QuaffEntry *entry = table->count ? *Quaff_Link(table, key) : NULL;
  return entry ? entry->value : 0;
}

SWIGINTERN void Quaff_Set(QuaffTable *table, uintptr_t key, uintptr_t value) {
  QuaffEntry **link, *entry;
  if (table->count == table->capacity) Quaff_Grow(table);
  link = Quaff_Link(table, key);
  if (!*link) {
    *link = (QuaffEntry *)Quaff_Zeroed(1, sizeof **link);
    ++table->count;
  }
  entry = *link;
  entry->key = key;
  entry->value = value;
  if (!value) {
    *link = entry->next;
    --table->count;
    free(entry);
  }
}

typedef struct QuaffState {
  void *types;
  QuaffTable retained; /* From a value to a count. */
  QuaffTable tracked;  /* From an address to its object's record. */
  char busy;           /* Guards the retained values, which any thread may release. */
  char ended;
} QuaffState;

#if defined(__GNUC__)
#define QUAFF_LOCK(state) while (__atomic_test_and_set(&(state)->busy, __ATOMIC_ACQUIRE))
#define QUAFF_UNLOCK(state) __atomic_clear(&(state)->busy, __ATOMIC_RELEASE)
#else
#include <intrin.h>
#define QUAFF_LOCK(state) while (_InterlockedExchange8(&(state)->busy, 1))
#define QUAFF_UNLOCK(state) _InterlockedExchange8(&(state)->busy, 0)
#endif

SWIGINTERN void Quaff_MarkState(void *data) {
  QuaffState *state = (QuaffState *)data;
  QuaffEntry *entry;
  size_t at;
  QUAFF_LOCK(state) {}
  for (at = 0; at < state->retained.capacity; ++at) {
    for (entry = state->retained.buckets[at]; entry; entry = entry->next) rb_gc_mark((VALUE)entry->key);
  }
  QUAFF_UNLOCK(state);
}

/* The state itself stays, for the destructors of C++ globals. */
SWIGINTERN void Quaff_EndState(void *state) { ((QuaffState *)state)->ended = 1; }

/* Fills in a type of data, whose other members differ between versions of Ruby. */
SWIGINTERN const rb_data_type_t *Quaff_DataType(rb_data_type_t *type, const char *name, RUBY_DATA_FUNC mark, RUBY_DATA_FUNC release) {
  type->wrap_struct_name = name;
  type->function.dmark = mark;
  type->function.dfree = release;
  return type;
}

#define QUAFF_QUOTE(...) #__VA_ARGS__
#define QUAFF_STATE_NAME(...) "quaff_state_1_" QUAFF_QUOTE(__VA_ARGS__)

static VALUE _mSWIG QUAFF_UNUSED;

SWIGINTERN QuaffState *Quaff_State(void) {
  static QuaffState *state;
  static rb_data_type_t type;
  if (!state) {
    ID name = rb_intern(QUAFF_STATE_NAME(SWIG_TYPE_TABLE));
    VALUE holder = rb_attr_get(_mSWIG = rb_define_module("SWIG"), name);
    if (NIL_P(holder)) {
      Quaff_DataType(&type, "Quaff's state", Quaff_MarkState, Quaff_EndState);
      holder = rb_data_typed_object_wrap(rb_cObject, Quaff_Zeroed(1, sizeof *state), &type);
      rb_gc_register_mark_object(holder);
      rb_ivar_set(_mSWIG, name, holder);
    }
    state = (QuaffState *)RTYPEDDATA_DATA(holder);
  }
  return state;
}

SWIGINTERN void **Quaff_SharedSlot(void) { return &Quaff_State()->types; }

SWIGINTERN void Quaff_Count(VALUE value, int change) {
  QuaffState *state = Quaff_State();
  if (SPECIAL_CONST_P(value)) return;
  QUAFF_LOCK(state) {}
  Quaff_Set(&state->retained, value, Quaff_Get(&state->retained, value) + (uintptr_t)change);
  QUAFF_UNLOCK(state);
}

SWIGINTERN VALUE Quaff_Retain(VALUE value) { return Quaff_Count(value, 1), value; }
SWIGINTERN void Quaff_Release(VALUE retained) { Quaff_Count(retained, -1); }
SWIGINTERN VALUE Quaff_NewAlias(VALUE value) { return value; }
