/* std::string, as a Lua string. A pointer or a non-const reference to one is an object of the class string. */
%include <lua/strings.swg>
%{
#include <string>
%}

%fragment("quaff_std_string", "runtime", fragment="quaff_strings") %{
namespace quaff {
SWIGINTERN int load_string(lua_State *L, int index, std::string *out) {
  static swig_type_info wrapped = QUAFF_TYPE("_p_std__string", "std::string *", NULL, NULL, 0, NULL, NULL);
  void *object = nullptr;
  size_t length = 0;
  int result = Quaff_IsText(L, index);
  if (result >= 0 && out) {
    const char *text = lua_tolstring(L, index, &length);
    out->assign(text, length);
  } else if (result < 0 && SWIG_ConvertPtr(L, index, &object, &wrapped, SWIG_POINTER_NO_NULL) >= 0) {
    if (out) *out = *static_cast<std::string *>(object);
    result = QUAFF_LOOSE;
  }
  return result;
}
SWIGINTERNINLINE void push_string(lua_State *L, const std::string &text) { lua_pushlstring(L, text.data(), text.size()); }
}
%}
%quaff_string_class(std::string, quaff::load_string, quaff::push_string, "quaff_std_string", SWIG_TYPECHECK_STDSTRING)

namespace std {
class string {
public:
  string();
  string(const string &text);
  size_t size() const;
  size_t length() const;
  bool empty() const;
  const char *c_str() const;
  const char *data() const;
  void assign(const string &text);
};
}
