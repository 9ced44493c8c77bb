/* Calls whose arguments go through slots. A wrapper hands them to the runtime with its site, which describes
   them, and is called back with a negative count. One function for both is half as much to compile.

     QUAFF_CALL(Point_move, "x y", QUAFF_SELF, 3, 2, 7, 0, 0) { ((Point *)_a[0].p)->move(...); ... } QUAFF_END

   The numbers are the flags, the slots, the fewest arguments, and the converter for each slot. QUAFF_CHOICE has
   such a list and a case for each overload; its text has the prototypes and then each one's names, after NULs. */
#define QUAFF_SELF 0x1        /* The first slot has the object. */
#define QUAFF_CONSTRUCTS 0x2
#define QUAFF_DESTROYS (0x4 | QUAFF_SELF)
#define QUAFF_FORGETS 0x8     /* Afterwards the Python object must have no pointer. */
#define QUAFF_KEEPS 0x10      /* The result keeps the object alive. */
#define QUAFF_IN_PLACE 0x20
#define QUAFF_DECLINES 0x40   /* A TypeError becomes NotImplemented. */
#define QUAFF_MOST_SLOTS 32

/* A wrapper is called only through its address, so GCC is spared trying to split, clone or merge it. */
#if defined(__GNUC__) && __GNUC__ >= 8 && !defined(__clang__)
#define QUAFF_OPAQUE __attribute__((noipa))
#else
#define QUAFF_OPAQUE
#endif

#define QUAFF_WRAPPER(name, runner, words, ...)                                                   \
  static QUAFF_OPAQUE PyObject *name(QUAFF_PARAMETERS) {                                          \
    static const struct {                                                                         \
      unsigned short count, numbers[sizeof(quaff::count_of_numbers({__VA_ARGS__}))];              \
      char text[sizeof words];                                                                    \
    } quaff_site = {sizeof quaff_site.numbers / sizeof(short), {__VA_ARGS__}, words};             \
    if (quaff_count >= 0) return quaff::runner(QUAFF_FORWARD, &quaff_site.count, name);           \
    quaff::Slot *_a QUAFF_UNUSED = (quaff::Slot *)quaff_arguments;
#define QUAFF_CALL(name, names, flags, slots, ...) \
  QUAFF_WRAPPER(_wrap_##name, run<((slots) > 3 ? -1 : 2 * (slots) + ((flags) & QUAFF_SELF))>, #name " " names, flags, slots, __VA_ARGS__)
#define QUAFF_CHOICE(name, text, ...) QUAFF_WRAPPER(_wrap_##name, choose, #name "\0" text, __VA_ARGS__) switch (-quaff_count)
#define QUAFF_END       \
  fail: QUAFF_UNUSED;   \
    return NULL;        \
  }

namespace quaff {
template <size_t Count> char (&count_of_numbers(const int (&)[Count]))[Count];

namespace {

/* Reads what QUAFF_WRAPPER has laid out for one overload. */
struct Site {
  const unsigned short *numbers;
  unsigned flags() const { return numbers[0]; }
  unsigned slots() const { return numbers[1]; }
  unsigned first() const { return flags() & QUAFF_SELF; }
  Py_ssize_t least() const { return numbers[2]; }
  Py_ssize_t most() const { return slots() - first(); }
  const Converter &converter(unsigned slot) const { return quaff_converters[numbers[3 + slot]]; }
  Site next() const { return Site{numbers + 3 + slots()}; }
};

inline const char *text_of_site(const unsigned short *site) { return static_cast<const char *>(static_cast<const void *>(site + 1 + *site)); }
inline const char *after_nul(const char *text) { return text + strlen(text) + 1; }

class Frame {
public:
  ~Frame() { clear(); }

  void clear() {
    for (Slot *slot = slots; full; ++slot, full >>= 1) {
      if (full & 1) slot->drop(*slot);
    }
  }

  /* Fills the slots from "at" on. An argument that is left out is null, or past the count. On failure, "at" is the slot. */
  QUAFF_ALWAYS_INLINE int load(Site site, PyObject *self, PyObject *const *arguments, Py_ssize_t count, unsigned &at) {
    unsigned first = site.first(), given = first + static_cast<unsigned>(count), end = site.slots();
    for (; at < given; ++at) {
      PyObject *object = at < first ? self : arguments[at - first];
      const Converter &how = site.converter(at);
      if ((slots[at].given = object != nullptr) && !load_usual(object, slots[at], how)) {
        int result = how.load(object, slots[at], how);
        if (result < 0) return result;
        full |= (result & SWIG_NEWOBJ ? 1u : 0u) << at;
      }
    }
    for (; at < end; ++at) slots[at].given = false;
    return SWIG_OK;
  }

  Slot slots[QUAFF_MOST_SLOTS];

private:
  unsigned full = 0;
};

QUAFF_COLD PyObject *refuse(const char *names, Site site, int code, unsigned slot) {
  std::string name(names, strcspn(names, " "));
  code == SWIG_OK ? Quaff_NullSelf(name.c_str()) : Quaff_BadValue(code, name.c_str(), static_cast<int>(slot + 1), site.converter(slot).spelling);
  return nullptr;
}

QUAFF_NOINLINE PyObject *finish(unsigned flags, PyObject *result, PyObject *self, void *object) {
  if (!result) return flags & QUAFF_DECLINES ? Quaff_Decline() : nullptr;
  if (flags & QUAFF_IN_PLACE) result = Quaff_InPlaceResult(result, self, object);
  if (flags & QUAFF_KEEPS) Quaff_KeepAlive(result, self);
  if (flags & QUAFF_FORGETS) Quaff_Forget(self);
  return (flags & QUAFF_CONSTRUCTS) && QUAFF_INITIALISES ? Quaff_Adopt(self, result, nullptr) : result;
}

QUAFF_ALWAYS_INLINE PyObject *finished(Site site, PyObject *result, PyObject *self, const Slot *slots) {
  return QUAFF_LIKELY(site.flags() <= QUAFF_SELF || !self) ? result : finish(site.flags(), result, self, site.first() ? slots[0].p : nullptr);
}

QUAFF_ALWAYS_INLINE PyObject *enter(const unsigned short *whole, Site site, Py_ssize_t number, QuaffWrapper wrapper, PyObject *self, Frame &frame) {
  unsigned flags = site.flags();
  if ((flags & QUAFF_DESTROYS) == QUAFF_SELF && !frame.slots[0].p) return refuse(text_of_site(whole), site, SWIG_OK, 0);
  return finished(site, wrapper(self, (PyObject *const *)frame.slots, -number, nullptr), self, frame.slots);
}

QUAFF_UNUSED QUAFF_NOINLINE PyObject *run_slowly(QUAFF_PARAMETERS, const unsigned short *whole, QuaffWrapper wrapper) {
  PyObject *ordered[QUAFF_MOST_SLOTS];
  Site site{whole + 1};
  if (!QUAFF_LIKELY(!quaff_keywords && quaff_count >= site.least() && quaff_count <= site.most())) {
    memset(ordered, 0, sizeof ordered);
    if (!Quaff_UnpackSlowly(text_of_site(whole), site.least(), site.most(), ordered, quaff_arguments, quaff_count, quaff_keywords)) {
      return finish(site.flags(), nullptr, self, nullptr);
    }
    quaff_arguments = ordered;
    quaff_count = site.most();
  }
  QUAFF_TRY {
    Frame frame;
    unsigned at = 0;
    int result = frame.load(site, self, quaff_arguments, quaff_count, at);
    if (QUAFF_LIKELY(result == SWIG_OK)) return enter(whole, site, 1, wrapper, self, frame);
    refuse(text_of_site(whole), site, result, at);
  }
  QUAFF_CATCH(translate_exception())
  return finish(site.flags(), nullptr, self, nullptr);
}

/* The call of a wrapper whose slots are full. */
QUAFF_ALWAYS_INLINE PyObject *call_back(QuaffWrapper wrapper, PyObject *self, Slot *slots) {
  QUAFF_TRY { return wrapper(self, (PyObject *const *)slots, -1, nullptr); }
  QUAFF_CATCH(translate_exception())
  return nullptr;
}

/* Converts the last argument by its converter's own function, and calls. The slots before it are full. */
QUAFF_UNUSED QUAFF_NOINLINE PyObject *run_last(PyObject *self, PyObject *argument, Slot *slots, Slot &last, const unsigned short *whole, QuaffWrapper wrapper) {
  Site site{whole + 1};
  QUAFF_TRY {
    const Converter &how = site.converter(site.slots() - 1);
    int result = how.load(argument, last, how);
    Dropper dropper{last, !SWIG_IsNewObj(result)};
    if (QUAFF_LIKELY(result >= 0)) return finished(site, wrapper(self, (PyObject *const *)slots, -1, nullptr), self, slots);
    refuse(text_of_site(whole), site, result, site.slots() - 1);
  }
  QUAFF_CATCH(translate_exception())
  return finish(site.flags(), nullptr, self, nullptr);
}

/* If all the arguments are given, and are the usual things, there is nothing to free or to explain. A short list has
   a copy of this with no loop: its shape is twice its slots, and one more for an object. Any other's is -1. */
template <int Shape> QUAFF_NOINLINE PyObject *run(QUAFF_PARAMETERS, const unsigned short *whole, QuaffWrapper wrapper) {
  Slot slots[Shape < 0 ? QUAFF_MOST_SLOTS : Shape / 2 + 1];
  Site site{whole + 1};
  const Py_ssize_t first = Shape < 0 ? site.first() : Shape % 2, end = Shape < 0 ? site.slots() : Shape / 2;
  if (quaff_keywords || quaff_count != end - first || (first && !QUAFF_LIKELY(load_usual(self, slots[0], site.converter(0))))) {
    return run_slowly(QUAFF_FORWARD, whole, wrapper);
  }
  if (Shape == 0) slots[0].p = nullptr; /* Or GCC warns of an array with nothing in it. */
  for (Py_ssize_t at = first; at < end; ++at) {
    slots[at].given = true;
    if (QUAFF_LIKELY(load_usual(quaff_arguments[at - first], slots[at], site.converter(static_cast<unsigned>(at))))) continue;
    return at + 1 < end ? run_slowly(QUAFF_FORWARD, whole, wrapper) : run_last(self, quaff_arguments[at - first], slots, slots[at], whole, wrapper);
  }
  return finished(site, call_back(wrapper, self, slots), self, slots);
}

/* The first overload whose arguments all convert is called. */
QUAFF_UNUSED QUAFF_NOINLINE PyObject *choose(QUAFF_PARAMETERS, const unsigned short *whole, QuaffWrapper wrapper) {
  PyObject *ordered[QUAFF_MOST_SLOTS];
  const char *text = text_of_site(whole), *names = quaff_keywords ? after_nul(text) : nullptr;
  unsigned flags = 0;
  QUAFF_CHOOSING;
  QUAFF_TRY {
    Frame frame;
    Py_ssize_t number = 1;
    for (Site site{whole + 1}; site.numbers <= whole + *whole; site = site.next(), ++number) {
      flags |= site.flags();
      if (quaff_keywords) {
        memset(ordered, 0, sizeof ordered);
        if (!Quaff_Arrange(names = after_nul(names), site.least(), site.most(), ordered, quaff_arguments, quaff_count, quaff_keywords)) continue;
      } else if (quaff_count < site.least() || quaff_count > site.most() || (quaff_count && is_misfit(*quaff_arguments, site.converter(site.first())))) {
        continue;
      }
      unsigned at = 0;
      int result = frame.load(site, self, quaff_keywords ? ordered : quaff_arguments, quaff_keywords ? site.most() : quaff_count, at);
      if (result == SWIG_OK) return enter(whole, site, number, wrapper, self, frame);
      if (at < site.first()) return finish(flags, refuse(text, site, result, at), self, nullptr);
      frame.clear();
    }
    if (!(flags & QUAFF_DECLINES)) return Quaff_NoOverload(text, after_nul(text));
  }
  QUAFF_CATCH(translate_exception())
  return finish(flags, nullptr, self, nullptr);
}

} // namespace
} // namespace quaff
