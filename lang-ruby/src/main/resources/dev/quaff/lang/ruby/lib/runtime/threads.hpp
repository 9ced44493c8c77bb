/* Ruby code can only run on Ruby's own threads. A callback on any other is refused, and the next wrapper to return says so. */
#include <atomic>

namespace quaff {
static std::atomic<const char *> refused_call QUAFF_UNUSED;

SWIGINTERN bool may_call_ruby(const char *name) {
  if (Quaff_State()->ended) return false;
  return ruby_native_thread_p() || (refused_call = name, false);
}

SWIGINTERN QUAFF_COLD VALUE refusal() {
  const char *name = refused_call.exchange(nullptr);
  return rb_exc_new_str(rb_eThreadError, rb_sprintf("C++ has called %s on a thread that is not Ruby's, so its Ruby code did not run", name));
}
} // namespace quaff

#undef QUAFF_CHECK_THREADS
#define QUAFF_CHECK_THREADS \
  if (quaff::refused_call.load(std::memory_order_relaxed)) QUAFF_FAIL(quaff::refusal())

#undef QUAFF_CALLBACK_SCOPE
#define QUAFF_CALLBACK_SCOPE \
  if (!quaff::may_call_ruby("a callback")) return quaff::neutral<R>(quaff::Prefer<1>())
