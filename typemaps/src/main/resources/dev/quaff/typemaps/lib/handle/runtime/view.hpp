namespace quaff {
namespace {
/* The characters stay those of the language's string. */
template <class View> struct ConvertView {
  static int load(QuaffHandle object, Held<View> &out) { return load_text(object, out, nullptr); }
  static QuaffHandle cast(const View &view) { return Quaff_NewText(view.data() ? view.data() : "", static_cast<size_t>(view.size())); }
};
} // namespace
} // namespace quaff
