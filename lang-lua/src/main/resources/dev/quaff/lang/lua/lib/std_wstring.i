/* std::wstring, as a Lua string in UTF-8. */
%include <lua/strings.swg>
%include <wchar.i>
%{
#include <string>
%}

%fragment("quaff_std_wstring", "runtime", fragment="quaff_wide") %{
namespace quaff {
SWIGINTERN int load_wide(lua_State *L, int index, std::wstring *out) {
  wchar_t *text = nullptr;
  size_t size = 0;
  if (lua_type(L, index) != LUA_TSTRING) return SWIG_TypeError;
  if (!out) return SWIG_OK;
  int result = Quaff_AsWideChars(L, index, &text, &size, nullptr);
  out->assign(std::unique_ptr<wchar_t[]>(text).get(), size - 1);
  return result;
}
SWIGINTERNINLINE void push_wide(lua_State *L, const std::wstring &text) { Quaff_PushWideChars(L, text.data(), text.size()); }
}
%}
namespace std { class wstring; }
%quaff_string_class(std::wstring, quaff::load_wide, quaff::push_wide, "quaff_std_wstring", SWIG_TYPECHECK_STDUNISTRING)
