/* Class templates and functions with which interfaces wrap containers of their own. */
#include <iterator>
#include <vector>

namespace swig {

/* An item of a Python sequence, which converts to T when it is read. */
template <class T> class SwigPySequence_Ref {
public:
  SwigPySequence_Ref(PyObject *whole, Py_ssize_t at) : sequence(whole), index(at) {}
  operator T() const {
    quaff::Ref item(PySequence_GetItem(sequence, index));
    if (!item) QUAFF_THROW(std::invalid_argument("the sequence has no such item"));
    return swig::as<T>(item);
  }
  SwigPySequence_Ref &operator=(const T &value) {
    quaff::Ref item(swig::from(value));
    if (!item || PySequence_SetItem(sequence, index, item) < 0) QUAFF_THROW(std::invalid_argument("the item cannot be set"));
    return *this;
  }

private:
  PyObject *sequence;
  Py_ssize_t index;
};

/* A Python sequence as a C++ container. */
template <class T> class SwigPySequence_Cont {
public:
  typedef T value_type;
  typedef SwigPySequence_Ref<T> reference;
  typedef Py_ssize_t difference_type;
  typedef size_t size_type;

  struct iterator {
    typedef std::input_iterator_tag iterator_category;
    typedef T value_type;
    typedef T reference;
    typedef const T *pointer;
    typedef Py_ssize_t difference_type;

    T operator*() const { return SwigPySequence_Ref<T>(sequence, index); }
    iterator &operator++() { return ++index, *this; }
    iterator operator++(int) { return iterator{sequence, index++}; }
    bool operator==(const iterator &other) const { return index == other.index; }
    bool operator!=(const iterator &other) const { return index != other.index; }

    PyObject *sequence;
    Py_ssize_t index;
  };
  typedef iterator const_iterator;

  SwigPySequence_Cont(PyObject *object) : sequence(Quaff_NewRef(object)) {
    if (!PySequence_Check(object)) QUAFF_THROW(std::invalid_argument("a sequence is expected"));
  }
  size_type size() const { return static_cast<size_type>(PySequence_Size(sequence)); }
  bool empty() const { return size() == 0; }
  iterator begin() const { return iterator{sequence, 0}; }
  iterator end() const { return iterator{sequence, PySequence_Size(sequence)}; }
  reference operator[](difference_type index) const { return reference(sequence, index); }

  /* Whether all the items convert. */
  bool check(bool = false) const {
    for (Py_ssize_t at = 0; at < PySequence_Size(sequence); ++at) {
      quaff::Ref item(PySequence_GetItem(sequence, at));
      if (!item || !swig::check<T>(item)) return false;
    }
    return true;
  }

private:
  quaff::Ref sequence;
};

template <class Items, class C> void assign(const Items &items, C *container) {
  for (auto next = items.begin(); next != items.end(); ++next) container->insert(container->end(), *next);
}

template <class C, class T = typename C::value_type> struct traits_asptr_stdseq {
  static int asptr(PyObject *object, C **out) {
    if (object == Py_None || Quaff_HolderOf(object)) {
      swig_type_info *type = traits_info<C>::type_info();
      return type ? SWIG_ConvertPtr(object, reinterpret_cast<void **>(out), type, 0) : SWIG_ERROR;
    }
    quaff::Ref items(quaff::items_of(object, false));
    if (!items || !SwigPySequence_Cont<T>(items).check()) return SWIG_TypeError;
    if (!out) return SWIG_OK;
    std::unique_ptr<C> made(new C());
    assign(SwigPySequence_Cont<T>(items), made.get());
    *out = made.release();
    return SWIG_NEWOBJ;
  }
};

template <class C, class T = typename C::value_type> struct traits_from_stdseq {
  static PyObject *from(const C &container) {
    return quaff::cast_items(container, false, [](const T &item) { return quaff::cast(item); });
  }
};

/* A Python iterator over any range. One that has no bounds is not checked. */
template <class Iterator> class RangeIterator : public SwigPyIterator {
public:
  typedef PyObject *(*Projection)(const Iterator &);

  RangeIterator(Iterator at, Iterator from, Iterator to, bool has_bounds, PyObject *owner, Projection show)
      : SwigPyIterator(owner), position(at), first(from), last(to), is_bounded(has_bounds), project(show) {}

  PyObject *value() const override {
    if (!is_bounded || position != last) return project(position);
    PyErr_SetNone(PyExc_StopIteration);
    return nullptr;
  }
  SwigPyIterator *advance(ptrdiff_t steps) override {
    for (; steps != 0; steps += steps > 0 ? -1 : 1) {
      if (is_bounded && position == (steps > 0 ? last : first)) QUAFF_THROW(stop_iteration());
      steps > 0 ? void(++position) : quaff::step_back(position, quaff::Prefer<1>());
    }
    return this;
  }
  ptrdiff_t distance(const SwigPyIterator &other) const override { return std::distance(position, position_of(other)); }
  bool equal(const SwigPyIterator &other) const override { return position == position_of(other); }
  SwigPyIterator *copy() const override { return new RangeIterator(*this); }

private:
  Iterator position_of(const SwigPyIterator &other) const {
    if (other.kind() != kind()) QUAFF_THROW(std::invalid_argument("the iterator belongs to another container"));
    return static_cast<const RangeIterator &>(other).position;
  }
  const void *kind() const override { return quaff::iterator_kind<RangeIterator>(); }

  Iterator position, first, last;
  bool is_bounded;
  Projection project;
};

template <class I> SwigPyIterator *make_output_iterator(const I &at, const I &first, const I &last, PyObject *owner = nullptr) {
  return new RangeIterator<I>(at, first, last, true, owner, [](const I &each) { return swig::from<typename std::iterator_traits<I>::value_type>(*each); });
}
template <class I> SwigPyIterator *make_output_iterator(const I &at, PyObject *owner = nullptr) {
  return new RangeIterator<I>(at, at, at, false, owner, [](const I &each) { return swig::from<typename std::iterator_traits<I>::value_type>(*each); });
}
template <class I> SwigPyIterator *make_output_key_iterator(const I &at, const I &first, const I &last, PyObject *owner = nullptr) {
  return new RangeIterator<I>(at, first, last, true, owner, [](const I &each) { return swig::from(each->first); });
}
template <class I> SwigPyIterator *make_output_value_iterator(const I &at, const I &first, const I &last, PyObject *owner = nullptr) {
  return new RangeIterator<I>(at, first, last, true, owner, [](const I &each) { return swig::from(each->second); });
}

/* A Python index as a position. The end itself is one only for inserting. */
inline size_t check_index(ptrdiff_t index, size_t size, bool inserts = false) {
  size_t position = index < 0 ? size - static_cast<size_t>(-index) : static_cast<size_t>(index);
  if (position > size || (position == size && !inserts)) quaff::out_of_range("index out of range");
  return position;
}
template <class C> typename C::iterator getpos(C *container, ptrdiff_t index) {
  return std::next(container->begin(), static_cast<ptrdiff_t>(check_index(index, container->size())));
}
template <class C> typename C::const_iterator cgetpos(const C *container, ptrdiff_t index) {
  return std::next(container->begin(), static_cast<ptrdiff_t>(check_index(index, container->size())));
}

} // namespace swig
