/* Iterators over wrapped containers. Each keeps its container alive, and stays within it. */
namespace swig {

struct stop_iteration : quaff::PythonError {
  void restore() const override { PyErr_SetNone(PyExc_StopIteration); }
};

class SwigPyIterator {
public:
  explicit SwigPyIterator(PyObject *container) : _seq(container ? Quaff_NewRef(container) : nullptr) {}
  virtual ~SwigPyIterator() {}

  /* Null, with StopIteration set, at the end. */
  virtual PyObject *value() const = 0;
  virtual ptrdiff_t distance(const SwigPyIterator &) const { QUAFF_THROW(std::invalid_argument("these iterators cannot be compared")); }
  virtual bool equal(const SwigPyIterator &other) const { return distance(other) == 0; }
  /* Tells subclasses apart, with no need of run-time type information. */
  virtual const void *kind() const { return nullptr; }
  virtual SwigPyIterator *copy() const = 0;

  /* Quaff's subclasses override advance. An interface's own override incr, and may override decr. */
  virtual SwigPyIterator *advance(ptrdiff_t steps) {
    return steps < 0 ? decr(static_cast<size_t>(-steps)) : incr(static_cast<size_t>(steps));
  }
  virtual SwigPyIterator *incr(size_t steps = 1) { return advance(static_cast<ptrdiff_t>(steps)); }
  virtual SwigPyIterator *decr(size_t steps = 1) {
    if (!kind()) QUAFF_THROW(stop_iteration());
    return advance(-static_cast<ptrdiff_t>(steps));
  }
  PyObject *previous() { return advance(-1)->value(); }
  PyObject *next() {
    PyObject *item = value();
    if (item) advance(1);
    return item;
  }

  bool operator==(const SwigPyIterator &other) const { return equal(other); }
  bool operator!=(const SwigPyIterator &other) const { return !equal(other); }
  SwigPyIterator &operator+=(ptrdiff_t steps) { return *advance(steps); }
  SwigPyIterator &operator-=(ptrdiff_t steps) { return *advance(-steps); }
  ptrdiff_t operator-(const SwigPyIterator &other) const { return other.distance(*this); }
  SwigPyIterator *operator-(ptrdiff_t steps) const { return *this + -steps; }
  SwigPyIterator *operator+(ptrdiff_t steps) const {
    std::unique_ptr<SwigPyIterator> moved(copy());
    moved->advance(steps);
    return moved.release();
  }

protected:
  quaff::Ref _seq; /* The container. Subclasses in interfaces know it by this name. */
};

} // namespace swig

namespace quaff {
namespace {

/* An address that stands for a class. */
template <class T> const void *iterator_kind() {
  static char mark;
  return &mark;
}

template <class C> struct Forwards {
  typedef typename C::iterator Iterator;
  static Iterator first(C &container) { return container.begin(); }
  static Iterator last(C &container) { return container.end(); }
};

template <class C> struct Backwards {
  typedef typename C::reverse_iterator Iterator;
  static Iterator first(C &container) { return container.rbegin(); }
  static Iterator last(C &container) { return container.rend(); }
};

template <class C> PyObject *item_of(const typename C::value_type &item) { return cast(item); }
template <class C> PyObject *key_of(const typename C::value_type &item) { return cast(item.first); }
template <class C> PyObject *value_of(const typename C::value_type &item) { return cast(item.second); }

/* One class serves every container that has indices. An index stays valid when a vector grows, and an iterator does not. */
class IndexCursor : public swig::SwigPyIterator {
public:
  /* Gives the container's size, and an item too if it is given a place for one. */
  typedef ptrdiff_t (*Reader)(void *container, ptrdiff_t index, PyObject **item);

  static QUAFF_NOINLINE SwigPyIterator *make(PyObject *self, void *container, Reader read, ptrdiff_t index, bool backwards) {
    return new IndexCursor(self, container, read, index, backwards);
  }

  /* Where a Python iterator stands, if it is one of this container's. */
  static QUAFF_NOINLINE ptrdiff_t place(const SwigPyIterator &iterator, const void *whole, bool backwards) {
    const IndexCursor *cursor = iterator.kind() == iterator_kind<IndexCursor>() ? static_cast<const IndexCursor *>(&iterator) : nullptr;
    if (!cursor || cursor->container != whole || cursor->backwards != backwards) {
      QUAFF_THROW(std::invalid_argument("the iterator belongs to another container"));
    }
    return cursor->here();
  }

  PyObject *value() const override {
    PyObject *item = nullptr;
    ptrdiff_t count = size();
    index < count ? void(read(container, backwards ? count - 1 - index : index, &item)) : PyErr_SetNone(PyExc_StopIteration);
    return item;
  }

  SwigPyIterator *advance(ptrdiff_t steps) override {
    ptrdiff_t at = here();
    if (steps < -at || steps > size() - at) QUAFF_THROW(swig::stop_iteration());
    return index = at + steps, this;
  }

  ptrdiff_t distance(const SwigPyIterator &other) const override { return place(other, container, backwards) - here(); }
  const void *kind() const override { return iterator_kind<IndexCursor>(); }
  SwigPyIterator *copy() const override { return new IndexCursor(*this); }

private:
  IndexCursor(PyObject *self, void *whole, Reader reader, ptrdiff_t at, bool reversed)
      : SwigPyIterator(self), container(whole), read(reader), index(at), backwards(reversed) {}
  ptrdiff_t size() const { return read(container, 0, nullptr); }
  ptrdiff_t here() const { return index < size() ? index : size(); }

  void *container;
  Reader read;
  ptrdiff_t index;
  bool backwards;
};

template <class C> ptrdiff_t read_at(void *container, ptrdiff_t index, PyObject **item) {
  const C &whole = *static_cast<C *>(container);
  if (item) *item = item_of<C>(whole.begin()[index]);
  return static_cast<ptrdiff_t>(whole.size());
}

template <class C, class Direction = Forwards<C>> class Cursor : public swig::SwigPyIterator {
public:
  typedef typename Direction::Iterator Iterator;
  typedef PyObject *(*Projection)(const typename C::value_type &);

  Cursor(PyObject *self, C &whole, Iterator at, Projection show = item_of<C>) : SwigPyIterator(self), container(&whole), project(show), position(at) {}

  /* Where a Python iterator stands, if it is one of this container's. */
  static Iterator place(const SwigPyIterator &iterator, C &whole) {
    const Cursor *cursor = iterator.kind() == iterator_kind<Cursor>() ? static_cast<const Cursor *>(&iterator) : nullptr;
    if (!cursor || cursor->container != &whole) {
      QUAFF_THROW(std::invalid_argument("the iterator belongs to another container"));
    }
    return cursor->here();
  }

  PyObject *value() const override {
    Iterator at = here();
    return at == last() ? (PyErr_SetNone(PyExc_StopIteration), nullptr) : project(*at);
  }

  SwigPyIterator *advance(ptrdiff_t steps) override {
    Iterator at = here();
    for (; steps != 0; steps += steps > 0 ? -1 : 1) {
      if (at == (steps > 0 ? last() : first())) QUAFF_THROW(swig::stop_iteration());
      steps > 0 ? void(++at) : step_back(at, Prefer<1>());
    }
    position = at;
    return this;
  }

  ptrdiff_t distance(const SwigPyIterator &other) const override {
    return std::distance(first(), place(other, *container)) - std::distance(first(), here());
  }
  bool equal(const SwigPyIterator &other) const override { return here() == place(other, *container); }
  const void *kind() const override { return iterator_kind<Cursor>(); }
  SwigPyIterator *copy() const override { return new Cursor(*this); }

private:
  Iterator first() const { return Direction::first(*container); }
  Iterator last() const { return Direction::last(*container); }
  Iterator here() const { return position; }

  C *container;
  Projection project;
  Iterator position;
};

template <class C, If<!Indexed<C>::value> = 0> swig::SwigPyIterator *cursor(PyObject **self, C &container, typename C::iterator at) {
  return new Cursor<C>(*self, container, at);
}
template <class C, If<Indexed<C>::value> = 0> swig::SwigPyIterator *cursor(PyObject **self, C &container, typename C::iterator at) {
  return IndexCursor::make(*self, &container, read_at<C>, at - container.begin(), false);
}

template <class C, If<!Indexed<C>::value> = 0> swig::SwigPyIterator *reverse_cursor(PyObject **self, C &container, typename C::reverse_iterator at) {
  return new Cursor<C, Backwards<C>>(*self, container, at);
}
template <class C, If<Indexed<C>::value> = 0> swig::SwigPyIterator *reverse_cursor(PyObject **self, C &container, typename C::reverse_iterator at) {
  return IndexCursor::make(*self, &container, read_at<C>, at - container.rbegin(), true);
}

template <class C, If<!Indexed<C>::value> = 0> typename C::iterator place(C &container, const swig::SwigPyIterator &iterator) {
  return Cursor<C>::place(iterator, container);
}
template <class C, If<Indexed<C>::value> = 0> typename C::iterator place(C &container, const swig::SwigPyIterator &iterator) {
  return container.begin() + IndexCursor::place(iterator, &container, false);
}

/* As place, for an operation that needs an element there. */
template <class C> typename C::iterator element(C &container, const swig::SwigPyIterator &iterator) {
  typename C::iterator at = place(container, iterator);
  if (at == container.end()) out_of_range("the iterator is at the end");
  return at;
}

template <class C> typename C::iterator range_end(C &container, const swig::SwigPyIterator &from, const swig::SwigPyIterator &to) {
  if (from.distance(to) < 0) QUAFF_THROW(std::invalid_argument("the range ends before it begins"));
  return place(container, to);
}

} // namespace
} // namespace quaff
