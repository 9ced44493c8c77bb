/* Slicing wrapped containers as Python does its own. */
namespace quaff {
namespace {

struct Slice {
  Py_ssize_t start, stop, step, length;

  QUAFF_NOINLINE Slice(PySliceObject *slice, size_t size) {
    if (PySlice_Unpack(reinterpret_cast<PyObject *>(slice), &start, &stop, &step) < 0) QUAFF_THROW(PythonError());
    length = PySlice_AdjustIndices(static_cast<Py_ssize_t>(size), &start, &stop, step);
  }

  /* Calls a function with an iterator to each of the slice's elements. */
  template <class C, class Visit> void each(C &container, Visit visit) const {
    auto next = container.begin();
    for (Py_ssize_t done = 0; done < length; ++done) {
      std::advance(next, done ? step : start);
      visit(next);
    }
  }

  QUAFF_NOINLINE void need_length(size_t given) const {
    if (given != static_cast<size_t>(length)) {
      PyErr_Format(PyExc_ValueError, "attempt to assign sequence of size %zu to extended slice of size %zd", given, length);
      QUAFF_THROW(PythonError());
    }
  }
};

QUAFF_NEEDING(CanCopy<T>::value, C *, get_slice, (C &container, PySliceObject *slice), {
  Fresh<C> part(new C());
  Slice(slice, container.size()).each(container, [&](typename C::iterator next) { push_copy(*part.made, static_cast<const T &>(*next)); });
  return part.release();
})

/* The items are copied first, since they may be the container itself. */
QUAFF_NEEDING(CanFill<T>::value, void, overwrite_slice, (C &container, const Slice &slice, const Identity<C> &given), {
  slice.need_length(given.size());
  Fresh<C> items(copy(const_cast<C &>(given)));
  auto item = items.made->begin();
  slice.each(container, [&](typename C::iterator next) { *next = *item++; });
})

QUAFF_NEEDING(CanFill<T>::value, void, set_slice, (C &container, PySliceObject *written, const Identity<C> &given), {
  Slice slice(written, container.size());
  if (slice.step != 1) {
    return overwrite_slice(container, slice, given);
  }
  Fresh<C> items(copy(const_cast<C &>(given)));
  auto from = std::next(container.begin(), slice.start);
  insert_by(container, erase(container, from, std::next(from, slice.length)), [&](C &end) {
    for (auto next = items.made->begin(); next != items.made->end(); ++next) push_copy(end, static_cast<const T &>(*next));
  });
})

template <class C> QUAFF_COLD void delete_slice(C &container, PySliceObject *written) {
  Slice slice(written, container.size());
  Py_ssize_t stride = slice.step < 0 ? -slice.step : slice.step;
  Py_ssize_t lowest = slice.step < 0 ? slice.start - (slice.length - 1) * stride : slice.start;
  Py_ssize_t run = stride == 1 ? slice.length : 1;
  for (Py_ssize_t left = slice.length; left > 0; left -= run) {
    auto from = std::next(container.begin(), lowest + (left - run) * stride);
    erase(container, from, std::next(from, run));
  }
}

} // namespace
} // namespace quaff
