/* %unique_ptr(Class): a std::unique_ptr argument or result hands the object over. */
%include <owning.swg>
namespace std { template <class T> class unique_ptr {}; }
#define %unique_ptr(TYPE...) %quaff_owning_pointer(std::unique_ptr, TYPE)
