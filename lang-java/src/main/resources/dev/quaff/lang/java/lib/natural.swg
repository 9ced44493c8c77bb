/* Java's side of the standard types that become its own, as proxy/adapt.swg describes it. */

/* TO and FROM are the expressions that make the carrier, and the value. */
%define %java_natural(TYPE, TO, FROM, PATTERN...)
%typemap(jstype) PATTERN TYPE
%typemap(jboxtype) PATTERN TYPE
%typemap(javain) PATTERN %proxy_text(TO($javainput))
%typemap(javaout) PATTERN %proxy_text(return FROM($jnicall);)
%typemap(javadirectorin) PATTERN %proxy_text(FROM($jniinput))
%typemap(javadirectorout) PATTERN %proxy_text(TO($javacall))
%enddef

#define %java_path_to(VALUE) VALUE.toString()
#define %java_duration_to(VALUE) VALUE.toNanos()
#define %java_time_to(VALUE) java.time.Duration.between(java.time.Instant.EPOCH, VALUE).toNanos()
#define %java_helper_to(VALUE) $typemap(quaffhelper, $1_basetype).swigTo(VALUE)
#define %java_helper_from(VALUE) $typemap(quaffhelper, $1_basetype).swigFrom(VALUE)

#define %proxy_path(PATTERN...) %java_natural("java.nio.file.Path", %java_path_to, java.nio.file.Paths.get, PATTERN)
#define %proxy_duration(PATTERN...) %java_natural("java.time.Duration", %java_duration_to, java.time.Duration.ofNanos, PATTERN)
#define %proxy_time(PATTERN...) %java_natural("java.time.Instant", %java_time_to, java.time.Instant.EPOCH.plusNanos, PATTERN)
#define %java_helped(TYPE, NAME) %java_natural(TYPE, %java_helper_to, %java_helper_from, NAME, const NAME &, NAME &&)
#define %proxy_chrono_support
#define %proxy_callback_support
#define %proxy_tuple(...)

%define %proxy_optional(T)
%java_helped("java.util.Optional<$typemap(jboxtype, T)>", optional)
%proxycode %{
  public static long swigTo(java.util.Optional<$typemap(jboxtype, T)> value) {
    return value != null && value.isPresent() ? swigSome(value.get()) : swigNone();
  }

  public static java.util.Optional<$typemap(jboxtype, T)> swigFrom(long handle) {
    return swigHas(handle) ? java.util.Optional.<$typemap(jboxtype, T)>ofNullable(swigTake(handle)) : java.util.Optional.<$typemap(jboxtype, T)>empty();
  }
%}
%enddef

%define %java_pack(N)
    if (value instanceof $typemap(jboxtype, T##N)) return swigPack##N(($typemap(jboxtype, T##N)) value);
%enddef
%define %java_take(N)
    if (index == N) return swigTake##N(handle);
%enddef

%define %proxy_variant(NUMBERS...)
%java_helped("java.lang.Object", variant)
%proxycode {
  public static long swigTo(java.lang.Object value) {
    if (value == null) return swigNone();
    %proxy_lines(%java_pack, NUMBERS)
    throw new java.lang.IllegalArgumentException("the variant cannot hold a " + value.getClass().getName());
  }

  public static java.lang.Object swigFrom(long handle) {
    int index = swigIndex(handle);
    %proxy_lines(%java_take, NUMBERS)
    return null;
  }
}
%enddef

#define %java_declared(N) $typemap(jstype, T##N) value##N
#define %java_argument(N) swigArgument##N(frame)

%define %proxy_function(RETURNS, RESULT, NUMBERS...)
#if QUAFF_SWIG_RELEASE >= 0x040500
%java_helped("$typemap(quaffhelper, $1_basetype)", function)
#else
%java_helped("$typemap(quaffhelper, $1_basetype).Call", function)
#endif
%proxycode {
  @java.lang.FunctionalInterface
  public interface Call {
    $typemap(jstype, RESULT) call(%proxy_list(%java_declared, NUMBERS));
  }

  public static long swigTo(final Call target) {
    if (target == null) return swigNone();
    return swigWrap(new $typemap(jstype, SwigClosure)() {
      @java.lang.Override
      public void invoke(long frame) {
#if RETURNS
        swigReturn(frame, target.call(%proxy_list(%java_argument, NUMBERS)));
#else
        target.call(%proxy_list(%java_argument, NUMBERS));
#endif
      }
    });
  }

  public static $javaclassname of(Call target) {
    return swigAdopt(swigTo(target));
  }

#if QUAFF_SWIG_RELEASE >= 0x040500
  public static long swigTo($javaclassname held) {
    return swigCopy(held);
  }

  public static $javaclassname swigFrom(long handle) {
    return swigAdopt(handle);
  }
#else
  public static Call swigFrom(long handle) {
    return swigHas(handle) ? swigAdopt(handle)::call : null;
  }
#endif
}
%enddef

%define %proxy_span(T, WRITES)
%java_helped("$typemap(jstype, T)[]", span)
%typemap(javain, pre="long $javainput_row = $typemap(quaffhelper, $1_basetype).swigTo($javainput);",
         post="$typemap(quaffhelper, $1_basetype).swigBack($javainput_row, $javainput);") span, const span &, span && "$javainput_row"
%proxycode %{
  public static long swigTo($typemap(jstype, T)[] values) {
    long handle = swigNew();
    boolean filled = false;
    try {
      for ($typemap(jstype, T) value : values) swigAdd(handle, value);
      filled = true;
      return handle;
    } finally {
      if (!filled) swigDrop(handle);
    }
  }

  public static void swigBack(long handle, $typemap(jstype, T)[] values) {
    for (int index = 0; index < WRITES * values.length; index++) values[index] = swigGet(handle, index);
    swigDrop(handle);
  }

  public static $typemap(jstype, T)[] swigFrom(long handle) {
    $typemap(jstype, T)[] values = new $typemap(jstype, T)[swigSize(handle)];
    for (int index = 0; index < values.length; index++) values[index] = swigGet(handle, index);
    swigDrop(handle);
    return values;
  }
%}
%enddef
