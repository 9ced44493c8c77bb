/* %auto_ptr(Class): a std::auto_ptr argument or result hands the object over. */
%include <owning.swg>
namespace std { template <class T> class auto_ptr {}; }
#define %auto_ptr(TYPE...) %quaff_owning_pointer(std::auto_ptr, TYPE)
