%module plain
%include <typemaps.i>
%include <lua_fnptr.i>
%apply int *OUTPUT { int *remainder };
%apply (int *INOUT, int) { (int *values, int count) };
%apply int INPUT[ANY] { const int sides[2] };
%apply short OUTPUT[ANY] { short out[2] };
%apply (SWIGTYPE **INPUT, int) { (Pixel **pixels, int count) };
%apply SWIGTYPE **OUTPUT { Pixel **made };
%typemap(default) int factor "$1 = 3;"
%native(count_arguments) int count_arguments(lua_State *L);
%{
static int count_arguments(lua_State *L) {
  lua_pushinteger(L, lua_gettop(L));
  return 1;
}
%}

%inline %{
int counter;
const int limit = 9;
char *label;
int next_count(void) { return ++counter; }

typedef struct Pixel {
  int x;
  char name[4];
  enum { RED, GREEN } colour;
} Pixel;
Pixel flipped(Pixel pixel) { return pixel.x = -pixel.x, pixel; }
void *as_void(Pixel *pixel) { return pixel; }

int divide(int left, int right, int *remainder) { return *remainder = left % right, left / right; }
void bump(int *INOUT) { ++*INOUT; }
void reversed(int *values, int count) {
  for (int at = 0; at < count / 2; ++at) {
    int first = values[at];
    values[at] = values[count - 1 - at];
    values[count - 1 - at] = first;
  }
}
int length(const int sides[2]) { return sides[0] * sides[0] + sides[1] * sides[1]; }
void corners(short out[2]) { out[0] = 1, out[1] = 2; }
int total_x(Pixel **pixels, int count) { return count ? pixels[0]->x + total_x(pixels + 1, count - 1) : 0; }
int make_pixel(Pixel **made) { return (*made = calloc(1, sizeof **made))->x = 8, 1; }
int scaled(int factor) { return 10 * factor; }
unsigned long long same_bits(unsigned long long bits) { return bits; }
size_t same_size(size_t size) { return size; }

int apply(SWIGLUA_FN function, int value) {
  SWIGLUA_FN_GET(function);
  lua_pushinteger(function.L, value);
  lua_call(function.L, 1, 1);
  return (int)lua_tointeger(function.L, -1);
}
SWIGLUA_REF handler;
int call_handler(void) {
  swiglua_ref_get(&handler);
  lua_call(handler.L, 0, 1);
  return (int)lua_tointeger(handler.L, -1);
}
%}

%extend Pixel {
  int twice(void) { return 2 * $self->x; }
}

/* SWIG's undocumented names. */
%typemap(in) (double *samples, int count) { if (!($1 = SWIG_get_double_num_array_var(L, $input, &$2))) SWIG_fail; }
%typemap(argout) (double *samples, int count) "SWIG_write_double_num_array(L, $1, $2), SWIG_arg++;"
%typemap(freearg) (double *samples, int count) "SWIG_FREE_ARRAY($1);"
%typemap(in) int entries "$1 = SWIG_table_size(L, $input);"
%{
typedef short Tick;
%}
%typemap(consttab) double {SWIG_LUA_CONSTTAB_STRING("$symname", "$value")}
%constant double SPELLED = 2.5;
SWIG_TYPEMAP_NUM_ARR(tick, Tick)
%inline %{
int halve_first(double *samples, int count, int entries) { return samples[0] /= 2, count + entries; }
void swap_ticks(Tick INOUT[2]) { Tick first = INOUT[0]; INOUT[0] = INOUT[1], INOUT[1] = first; }
%}

%init %{
SWIG_Lua_get_class_metatable(L, "Pixel");
SWIG_Lua_add_function(L, "__call", count_arguments);
lua_pop(L, 1);
lua_pushinteger(L, 1);
lua_setfield(L, -2, "initialised");
%}

%luacode {
-- This isn't C, and "#" is no directive.
function plain.greet()
  local words = {'a', "b"}
  return 'hi ' .. #words
end
}
