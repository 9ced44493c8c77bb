/* Lets the standard containers be made from the language's lists and maps. */
%include <convertible.swg>

%fragment("quaff_filling", "runtime", fragment="quaff_convert") %contents "runtime/filling.hpp"
%fragment("quaff_containers", "runtime", fragment="quaff_filling,quaff_buffers") %contents "runtime/containers.hpp"

/* Tells the runtime that a class template is a container, and defines the fragment quaff_NAME. The conversion is
   ConvertSequence or ConvertMap. */
%define %quaff_container_kind(HEADER, NAME, CONVERSION)
%{
#include <HEADER>
%}
%fragment("quaff_##NAME", "header", fragment="quaff_containers") %{
#include <HEADER>
namespace quaff {
namespace {
template <class... Arguments> struct Convert<std::NAME<Arguments...>> : CONVERSION<std::NAME<Arguments...>> {};
}
}
%}
%fragment("quaff_##NAME");
%feature("container") std::NAME;
%enddef
