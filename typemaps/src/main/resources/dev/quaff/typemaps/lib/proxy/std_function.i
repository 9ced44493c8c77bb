/* std::function of up to eight parameters, as the language's own functions, in both directions. Name each
   instance in a %template. This turns directors on. From SWIG 4.5 on, it is an object with the method call. */
%include <proxy/adapt.swg>
%include <std_unique_ptr.i>
%pragma(module) directors = "1"
%fragment("quaff_callbacks", "header", fragment="quaff_handles") %contents "runtime/callbacks.hpp"
%fragment("quaff_callbacks");

%feature("director") SwigClosure;
%proxy_fixed(SwigClosure::invoke)
%unique_ptr(SwigClosure)
%proxy_callback_support
struct SwigClosure {
  virtual ~SwigClosure();
  virtual void invoke(long long frame) = 0;
};

%feature("alwaysnamed") std::function;
%feature("nodefaultctor") std::function;
%naturalvar std::function;
%newobject std::function::swigAdopt;
%rename(call) std::function::operator();

#define %proxy_frame quaff::at_handle< quaff::Frame< function > >(frame)
#define %proxy_fixed_argument(N) %proxy_fixed(swigArgument##N)
#define %proxy_argument(N) static T##N swigArgument##N(long long frame) { return std::forward< T##N >(std::get<N>(%proxy_frame.arguments)); }

/* RETURNS is 1 or 0. */
%define %proxy_function_members(RETURNS, RESULT, NUMBERS...)
public:
  %proxy_helper(function)
  %proxy_function(RETURNS, RESULT, NUMBERS)
  RESULT operator()(%proxy_list(%proxy_declared, NUMBERS)) const;
  %foreach(%proxy_fixed, swigNone, swigWrap, swigHas, swigAdopt, swigCopy, swigDrop, swigReturn)
  %foreach(%proxy_fixed_argument, NUMBERS)
  %extend {
    static long long swigNone() { return quaff::new_handle(function()); }
    static long long swigWrap(std::unique_ptr<SwigClosure> callback) { return quaff::Frame< function >::wrap(std::move(callback)); }
    /* If it is empty, it is freed. */
    static bool swigHas(long long handle) { return quaff::at_handle< function >(handle) || (quaff::drop_handle< function >(handle), false); }
    static function *swigAdopt(long long handle) { return &quaff::at_handle< function >(handle); }
    static long long swigCopy(const function *held) { return quaff::new_handle(held ? function(*held) : function()); }
    static void swigDrop(long long handle) { quaff::drop_handle< function >(handle); }
    %foreach(%proxy_argument, NUMBERS)
#if RETURNS
    static void swigReturn(long long frame, RESULT result) { %proxy_frame.result.reset(new quaff::Identity< RESULT >(quaff::pass(result))); }
#endif
  }
%enddef

%define %proxy_function_of(NUMBERS...)
template <class R, %proxy_list(%proxy_parameter, NUMBERS)> class function<R(%proxy_list(%proxy_type, NUMBERS))> {
  %proxy_function_members(1, R, NUMBERS)
};
template <%proxy_list(%proxy_parameter, NUMBERS)> class function<void(%proxy_list(%proxy_type, NUMBERS))> {
  %proxy_function_members(0, void, NUMBERS)
};
%enddef

namespace std {
template <class Signature> class function;
template <class R> class function<R()> {
  %proxy_function_members(1, R)
};
template <> class function<void()> {
  %proxy_function_members(0, void)
};
%proxy_each_count(%proxy_function_of)
}
