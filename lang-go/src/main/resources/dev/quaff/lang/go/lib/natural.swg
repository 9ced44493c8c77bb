/* Go's side of the standard types that become its own, as proxy/adapt.swg describes it. */

/* TO and FROM are the statements that make the carrier, and the value. */
%define %go_natural(TYPE, TO, FROM, PATTERN...)
%typemap(gotype) PATTERN TYPE
%typemap(imtype) PATTERN "int64"
%typemap(goin, noblock=1) PATTERN TO
%typemap(godirectorout, noblock=1) PATTERN TO
%typemap(goout, noblock=1) PATTERN FROM
%typemap(godirectorin, noblock=1) PATTERN FROM
%enddef

#define %proxy_path(...)
#define %proxy_duration(PATTERN...) %go_natural("time.Duration", "$result = int64($input)", "$result = time.Duration($input)", PATTERN)
#define %proxy_time(PATTERN...) %go_natural("time.Time", "$result = swigNanoseconds($input)", "$result = time.Unix(0, $input)", PATTERN)
#define %proxy_tuple(...)
#define %go_helper(FUNCTION) $typemap(quaffhelper, $1_basetype)FUNCTION
#define %go_helped(TYPE, TO, FROM, NAME) %go_natural(TYPE, %arg(TO), %arg(FROM), NAME, const NAME &, NAME &&)

%define %proxy_chrono_support
%go_import("time")
%insert(go_wrapper) %{
func swigNanoseconds(moment time.Time) int64 {
	count := moment.UnixNano()
	if !time.Unix(0, count).Equal(moment) {
		panic("the time is more than 292 years from 1970")
	}
	return count
}
%}
%enddef

%define %proxy_optional(T)
%go_helped("*$typemap(gotype, T)", {
  if $input == nil {
    $result = %go_helper(SwigNone)()
  } else {
    $result = %go_helper(SwigSome)(*$input)
  }
}, {
  if %go_helper(SwigHas)($input) {
    swigValue := %go_helper(SwigTake)($input)
    $result = &swigValue
  }
}, optional)
%enddef

%define %go_pack(N)
  if swigValue, swigFits := $input.($typemap(gotype, T##N)); swigFits && $result == 0 {
    $result = %go_helper(SwigPack##N)(swigValue)
  }
%enddef
%define %go_take(N)
  if swigIndex == N {
    $result = %go_helper(SwigTake##N)($input)
  }
%enddef

%define %proxy_variant(NUMBERS...)
%go_helped("interface{}", %arg({
  %proxy_lines(%go_pack, NUMBERS)
  if $input == nil {
    $result = %go_helper(SwigNone)()
  } else if $result == 0 {
    panic("the variant cannot hold a value of this type")
  }
}), %arg({
  swigIndex := %go_helper(SwigIndex)($input)
  %proxy_lines(%go_take, NUMBERS)
}), variant)
%enddef

%define %proxy_callback_support
%go_import("runtime")
%insert(go_wrapper) %{
type swigInvoker func(frame int64)

func (invoker swigInvoker) Invoke(frame int64) {
	invoker(frame)
}

// swigOwner frees a C++ function when Go has dropped the closure that calls it.
type swigOwner struct {
	drop func()
}

func swigOwn(drop func()) *swigOwner {
	owner := &swigOwner{drop}
	runtime.SetFinalizer(owner, func(going *swigOwner) { going.drop() })
	return owner
}
%}
%enddef

#define %go_declared(N) value##N $typemap(gotype, T##N)
#define %go_argument(N) %go_helper(SwigArgument##N)(swigFrame)
#define %go_result_0(RESULT)
#define %go_result_1(RESULT) $typemap(gotype, RESULT)
#define %go_reply_0(CALL...) CALL
#define %go_reply_1(CALL...) %go_helper(SwigReturn)(swigFrame, CALL)
#define %go_return_0(CALL...) CALL
#define %go_return_1(CALL...) return CALL

%define %proxy_function(RETURNS, RESULT, NUMBERS...)
#if QUAFF_SWIG_RELEASE >= 0x040500
%go_helped("$typemap(quaffhelper, $1_basetype)", { $result = %go_helper(SwigCopy)($input) }, { $result = %go_helper(SwigAdopt)($input) }, function)
#else
%go_helped(%proxy_text(func(%proxy_list(%go_declared, NUMBERS)) %go_result_##RETURNS(RESULT)), %arg({
  if swigTarget := $input; swigTarget == nil {
    $result = %go_helper(SwigNone)()
  } else {
    $result = %go_helper(SwigWrap)(NewDirectorSwigClosure(swigInvoker(func(swigFrame int64) {
      %go_reply_##RETURNS(swigTarget(%proxy_list(%go_argument, NUMBERS)))
    })))
  }
}), %arg({
  if swigHandle := $input; %go_helper(SwigHas)(swigHandle) {
    swigFunction := %go_helper(SwigAdopt)(swigHandle)
    swigHeld := swigOwn(func() { %go_helper(SwigDrop)(swigHandle) })
    $result = func(%proxy_list(%go_declared, NUMBERS)) %go_result_##RETURNS(RESULT) {
      defer runtime.KeepAlive(swigHeld)
      %go_return_##RETURNS(swigFunction.Call(%proxy_list(%proxy_name, NUMBERS)))
    }
  }
}), function)
#endif
%enddef

%define %proxy_span(T, WRITES)
%go_helped("[]$typemap(gotype, T)", %arg({
  $result = %go_helper(SwigNew)()
  defer %go_helper(SwigDrop)($result)
  for _, swigValue := range $input {
    %go_helper(SwigAdd)($result, swigValue)
  }
#if WRITES
  defer func(swigRow int64) {
    for swigIndex := range $input {
      $input[swigIndex] = %go_helper(SwigGet)(swigRow, swigIndex)
    }
  }($result)
#endif
}), %arg({
  $result = make([]$typemap(gotype, T), %go_helper(SwigSize)($input))
  for swigIndex := range $result {
    $result[swigIndex] = %go_helper(SwigGet)($input, swigIndex)
  }
  %go_helper(SwigDrop)($input)
}), span)
%enddef
