/* %shared_ptr(Class) for boost::shared_ptr. */
%include <java/shared.swg>
