/* C#'s side of the standard types that become its own, as proxy/adapt.swg describes it. */

/* TO and FROM are the expressions that make the carrier, and the value. */
%define %csharp_natural(TYPE, TO, FROM, PATTERN...)
%typemap(cstype) PATTERN TYPE
%typemap(csin) PATTERN %proxy_text(TO($csinput))
%csharp_result(%proxy_text(long ret = $imcall;$excode return FROM(ret);), PATTERN)
%typemap(csdirectorin) PATTERN %proxy_text(FROM($iminput))
%typemap(csdirectorout) PATTERN %proxy_text(TO($cscall))
%enddef

/* The type that can also be null. */
%typemap(csnullable) SWIGTYPE, SWIGTYPE * "$typemap(cstype, $1_type)"
%typemap(csnullable) bool, char, signed char, unsigned char, short, unsigned short, int, unsigned int, long, unsigned long, long long,
    unsigned long long, size_t, float, double, enum SWIGTYPE "$typemap(cstype, $1_type)?"

#define %csharp_epoch new global::System.DateTime(1970, 1, 1, 0, 0, 0, global::System.DateTimeKind.Utc)
#define %csharp_duration_to(VALUE) checked((VALUE).Ticks * 100)
#define %csharp_duration_from(VALUE) new global::System.TimeSpan(VALUE / 100)
#define %csharp_time_to(VALUE) %csharp_duration_to(VALUE.ToUniversalTime() - %csharp_epoch)
#define %csharp_time_from(VALUE) %csharp_epoch.AddTicks(VALUE / 100)
#define %csharp_helper_to(VALUE) $typemap(quaffhelper, $1_basetype).swigTo(VALUE)
#define %csharp_helper_from(VALUE) $typemap(quaffhelper, $1_basetype).swigFrom(VALUE)

%define %csharp_struct(TYPE, KIND, PATTERN...)
%csharp_natural(TYPE, %csharp_##KIND##_to, %csharp_##KIND##_from, PATTERN)
%typemap(csnullable) PATTERN TYPE "?"
%enddef

#define %proxy_path(...)
#define %proxy_duration(PATTERN...) %csharp_struct("global::System.TimeSpan", duration, PATTERN)
#define %proxy_time(PATTERN...) %csharp_struct("global::System.DateTime", time, PATTERN)
#define %csharp_helped(TYPE, NAME) %csharp_natural(TYPE, %csharp_helper_to, %csharp_helper_from, NAME, const NAME &, NAME &&)
#define %proxy_chrono_support

%define %proxy_optional(T)
%csharp_helped("$typemap(csnullable, T)", optional)
%proxycode %{
  public static long swigTo($typemap(csnullable, T) value) {
    return (object)value == null ? swigNone() : swigSome(($typemap(cstype, T))value);
  }

  public static $typemap(csnullable, T) swigFrom(long handle) {
    return swigHas(handle) ? ($typemap(csnullable, T))swigTake(handle) : null;
  }
%}
%enddef

%define %csharp_pack(N)
    if (value is $typemap(cstype, T##N)) return swigPack##N(($typemap(cstype, T##N))value);
%enddef
%define %csharp_take(N)
    if (index == N) return swigTake##N(handle);
%enddef

%define %proxy_variant(NUMBERS...)
%csharp_helped("object", variant)
%proxycode {
  public static long swigTo(object value) {
    if (value == null) return swigNone();
    %proxy_lines(%csharp_pack, NUMBERS)
    throw new global::System.ArgumentException("the variant cannot hold a " + value.GetType());
  }

  public static object swigFrom(long handle) {
    int index = swigIndex(handle);
    %proxy_lines(%csharp_take, NUMBERS)
    return null;
  }
}
%enddef

#define %csharp_type(N) $typemap(cstype, T##N)
#define %csharp_declared(N) $typemap(cstype, T##N) value##N
#define %csharp_argument(N) swigArgument##N(frame)
#define %csharp_get(N) held.get##N()
#define %csharp_item(N) value.%csharp_item_##N
#define %csharp_item_0 Item1
#define %csharp_item_1 Item2
#define %csharp_item_2 Item3
#define %csharp_item_3 Item4
#define %csharp_item_4 Item5
#define %csharp_item_5 Item6
#define %csharp_item_6 Item7
#define %csharp_one(N) 1 +

/* A System.Tuple has seven items at most. */
%define %proxy_tuple(NUMBERS...)
#if %foreach(%csharp_one, NUMBERS) 0 < 8
%proxy_helper(tuple)
%csharp_helped(%proxy_text(global::System.Tuple<%proxy_list(%csharp_type, NUMBERS)>), tuple)
%proxycode {
  public static long swigTo(global::System.Tuple<%proxy_list(%csharp_type, NUMBERS)> value) {
    return swigRelease(new $csclassname(%proxy_list(%csharp_item, NUMBERS))).Handle.ToInt64();
  }

  public static global::System.Tuple<%proxy_list(%csharp_type, NUMBERS)> swigFrom(long handle) {
    using (var held = new $csclassname(new global::System.IntPtr(handle), true)) {
      return global::System.Tuple.Create(%proxy_list(%csharp_get, NUMBERS));
    }
  }
}
#endif
%enddef

%define %proxy_callback_support
%extend SwigClosure {
%proxycode %{
  public static $csclassname Of(global::System.Action<long> action) { return new Adapter(action); }

  private sealed class Adapter : $csclassname {
    private readonly global::System.Action<long> action;
    public Adapter(global::System.Action<long> action) { this.action = action; }
    public override void invoke(long frame) { action(frame); }
  }
%}
}
%enddef

%define %proxy_function(RETURNS, RESULT, NUMBERS...)
#if QUAFF_SWIG_RELEASE >= 0x040500
%csharp_helped("$typemap(quaffhelper, $1_basetype)", function)
#else
%csharp_helped("$typemap(quaffhelper, $1_basetype).Call", function)
#endif
%proxycode {
  public delegate $typemap(cstype, RESULT) Call(%proxy_list(%csharp_declared, NUMBERS));

  public static long swigTo(Call target) {
    if (target == null) return swigNone();
#if RETURNS
    return swigWrap($typemap(cstype, SwigClosure).Of(frame => swigReturn(frame, target(%proxy_list(%csharp_argument, NUMBERS)))));
#else
    return swigWrap($typemap(cstype, SwigClosure).Of(frame => target(%proxy_list(%csharp_argument, NUMBERS))));
#endif
  }

  public static implicit operator $csclassname(Call target) {
    return swigAdopt(swigTo(target));
  }

  public static implicit operator Call($csclassname held) {
    return (object)held == null ? null : new Call(held.call);
  }

#if QUAFF_SWIG_RELEASE >= 0x040500
  public static long swigTo($csclassname held) {
    return swigCopy(held);
  }

  public static $csclassname swigFrom(long handle) {
    return swigAdopt(handle);
  }
#else
  public static Call swigFrom(long handle) {
    return swigHas(handle) ? new Call(swigAdopt(handle).call) : null;
  }
#endif
}
%enddef

%define %proxy_span(T, WRITES)
%csharp_helped("$typemap(cstype, T)[]", span)
%typemap(csin, pre="long $csinput_row = $typemap(quaffhelper, $1_basetype).swigTo($csinput);",
         post="$typemap(quaffhelper, $1_basetype).swigBack($csinput_row, $csinput);") span, const span &, span && "$csinput_row"
%proxycode %{
  public static long swigTo($typemap(cstype, T)[] values) {
    long handle = swigNew();
    try {
      foreach ($typemap(cstype, T) value in values) swigAdd(handle, value);
      return handle;
    } catch {
      swigDrop(handle);
      throw;
    }
  }

  public static void swigBack(long handle, $typemap(cstype, T)[] values) {
    for (int index = 0; index < WRITES * values.Length; index++) values[index] = swigGet(handle, index);
    swigDrop(handle);
  }

  public static $typemap(cstype, T)[] swigFrom(long handle) {
    var values = new $typemap(cstype, T)[swigSize(handle)];
    for (int index = 0; index < values.Length; index++) values[index] = swigGet(handle, index);
    swigDrop(handle);
    return values;
  }
%}
%enddef
