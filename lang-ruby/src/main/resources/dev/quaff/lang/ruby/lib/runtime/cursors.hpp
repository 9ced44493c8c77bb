/* C++ iterators for Ruby. Each keeps its container alive and, if it knows the bounds, stays within them. */
namespace swig {
inline namespace quaff_abi {

class ConstIterator {
public:
  explicit ConstIterator(VALUE container) : owner(container) {}
  virtual ~ConstIterator() {}
  static swig_type_info *descriptor() { return SWIG_TypeQuery("_p_swig__ConstIterator"); }

  virtual VALUE value() const = 0;
  virtual ConstIterator *dup() const = 0;
  virtual void advance(ptrdiff_t steps) = 0;
  virtual ptrdiff_t since(const ConstIterator &other) const = 0;
  virtual bool equal(const ConstIterator &other) const = 0;

private:
  quaff::Kept owner;
};

class Iterator : public ConstIterator {
public:
  using ConstIterator::ConstIterator;
  static swig_type_info *descriptor() { return SWIG_TypeQuery("_p_swig__Iterator"); }

  Iterator *dup() const override = 0;
  virtual void assign(VALUE item) = 0;
};

} // namespace quaff_abi
} // namespace swig

namespace quaff {
namespace {

/* Through a map's iterator, the value is assigned and not the key. */
template <class Item, class Key, class T> void store(std::pair<const Key, T> &entry, VALUE item, Prefer<2>) { assign(entry.second, swig::as<T>(item)); }
template <class Item, class Place> auto store(Place &&place, VALUE item, Prefer<1>) -> decltype(void(place = swig::as<Item>(item))) { place = swig::as<Item>(item); }
template <class Item, class Place> void store(Place &&, VALUE, Prefer<0>) { QUAFF_THROW(Unsupported("this element cannot be assigned")); }

template <class It> class Cursor : public swig::Iterator {
  typedef Plain<typename std::iterator_traits<It>::value_type> Item;
  typedef std::is_base_of<std::random_access_iterator_tag, typename std::iterator_traits<It>::iterator_category> HasIndex;

public:
  typedef std::pair<It, It> Range;

  Cursor(VALUE owner, It at, Range range, bool bounded) : Iterator(owner), position(at), fixed(range), is_bounded(bounded) {}

  /* This one asks the container for its bounds. If it can, it keeps an index, which stays valid when a vector grows. */
  Cursor(VALUE owner, It at, void *whole, Range (*bounds)(void *)) : Cursor(owner, at, bounds(whole), true) {
    container = whole;
    bounds_of = bounds;
    index = HasIndex::value ? std::distance(fixed.first, at) : 0;
  }

  /* The iterator as one of a container's, or of the same container as another. */
  static const Cursor &in(const ConstIterator &iterator, const void *whole) {
    const Cursor *cursor = dynamic_cast<const Cursor *>(&iterator);
    if (!cursor || (whole && cursor->container && cursor->container != whole)) {
      QUAFF_THROW(std::invalid_argument("the iterator belongs to another container"));
    }
    return *cursor;
  }

  It here() const {
    if (!container || !HasIndex::value) return position;
    Range whole = range();
    return std::next(whole.first, std::min<ptrdiff_t>(index, std::distance(whole.first, whole.second)));
  }

  It element() const {
    if (is_bounded && here() == range().second) out_of_range("the iterator is at the end");
    return here();
  }

  VALUE value() const override { return cast<Item>(*element()); }
  void assign(VALUE item) override { store<Item>(*element(), item, Prefer<2>()); }
  Iterator *dup() const override { return new Cursor(*this); }

  void advance(ptrdiff_t steps) override {
    Range whole = range();
    It at = here();
    for (; steps != 0; steps += steps > 0 ? -1 : 1) {
      if (is_bounded && at == (steps > 0 ? whole.second : whole.first)) out_of_range("the iterator would leave its container");
      steps > 0 ? void(++at) : step_back(at, Prefer<1>());
    }
    position = at;
    index = container && HasIndex::value ? std::distance(whole.first, at) : 0;
  }

  ptrdiff_t since(const ConstIterator &other) const override {
    It there = in(other, container).here();
    return is_bounded ? std::distance(range().first, here()) - std::distance(range().first, there) : std::distance(there, here());
  }

  bool equal(const ConstIterator &other) const override {
    const Cursor *cursor = dynamic_cast<const Cursor *>(&other);
    return cursor && (!container || !cursor->container || container == cursor->container) && here() == cursor->here();
  }

private:
  Range range() const { return container ? bounds_of(container) : fixed; }

  It position;
  Range fixed;
  bool is_bounded;
  void *container = nullptr;
  Range (*bounds_of)(void *) = nullptr;
  ptrdiff_t index = 0;
};

SWIGINTERN VALUE wrap_cursor(swig::Iterator *cursor) { return SWIG_NewPointerObj(cursor, swig::Iterator::descriptor(), SWIG_POINTER_OWN); }

template <class C> VALUE cursor(VALUE self, C &container, typename C::iterator at) {
  auto bounds = [](void *whole) { return std::make_pair(static_cast<C *>(whole)->begin(), static_cast<C *>(whole)->end()); };
  return wrap_cursor(new Cursor<typename C::iterator>(self, at, &container, bounds));
}

template <class C> VALUE reverse_cursor(VALUE self, C &container, typename C::reverse_iterator at) {
  auto bounds = [](void *whole) { return std::make_pair(static_cast<C *>(whole)->rbegin(), static_cast<C *>(whole)->rend()); };
  return wrap_cursor(new Cursor<typename C::reverse_iterator>(self, at, &container, bounds));
}

/* What a set's insert gives: an iterator and, if keys are unique, whether the key is new. */
template <class C> VALUE inserted(VALUE self, C &container, typename C::iterator at) { return cursor(self, container, at); }
template <class C> VALUE inserted(VALUE self, C &container, std::pair<typename C::iterator, bool> added) {
  return rb_assoc_new(cursor(self, container, added.first), Quaff_NewBool(added.second));
}

template <class C> typename C::iterator element(C &container, const swig::ConstIterator &iterator) {
  return Cursor<typename C::iterator>::in(iterator, &container).element();
}

/* Reads a Ruby iterator that holds either of two types. */
template <class Other, class It> int load_position(VALUE object, It *out) {
  void *pointer = nullptr;
  int result = SWIG_ConvertPtr(object, &pointer, swig::ConstIterator::descriptor(), SWIG_POINTER_NO_NULL);
  auto *same = dynamic_cast<Cursor<It> *>(static_cast<swig::ConstIterator *>(pointer));
  auto *other = dynamic_cast<Cursor<Other> *>(static_cast<swig::ConstIterator *>(pointer));
  if (result < 0 || (!same && !other)) return SWIG_TypeError;
  if (out) *out = same ? same->here() : It(other->here());
  return SWIG_OK;
}

} // namespace
} // namespace quaff

/* For the out typemaps of the user's own iterators. */
namespace swig {
inline namespace quaff_abi {
template <class It> static Iterator *make_nonconst_iterator(const It &at, VALUE container = Qnil) { return new quaff::Cursor<It>(container, at, {at, at}, false); }
template <class It> static Iterator *make_nonconst_iterator(const It &at, const It &first, const It &last, VALUE container = Qnil) {
  return new quaff::Cursor<It>(container, at, {first, last}, true);
}
template <class... Arguments> static ConstIterator *make_const_iterator(const Arguments &...arguments) { return make_nonconst_iterator(arguments...); }
} // namespace quaff_abi
} // namespace swig
