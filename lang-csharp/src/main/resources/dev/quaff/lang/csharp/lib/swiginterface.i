/* %interface, %interface_impl and %interface_custom wrap a class as a C# interface too. */
%include <proxy/interface.swg>

/* FORM is what the special variables need to name the class, given the pattern. */
%define %csharp_interface(FORM, OWNS, KEEP, LENT, PATTERN...)
%typemap(cstype, constant="new $##FORM##csclassname($value, false)") PATTERN "$##FORM##csinterfacename"
%typemap(csin) PATTERN "$csinput == null ? new global::System.Runtime.InteropServices.HandleRef() : $csinput.GetInterfaceCPtr()"
%csharp_output("$##FORM##csclassname", OWNS, KEEP, PATTERN)
%typemap(csdirectorin) PATTERN "($iminput == global::System.IntPtr.Zero) ? null : new $##FORM##csclassname($iminput, LENT)"
%typemap(csdirectorout) PATTERN "$cscall?.GetInterfaceCPtr().Handle ?? global::System.IntPtr.Zero"
%enddef

%define %proxy_interface(TYPE...)
%csharp_interface("&", "true", "", "true", TYPE)
%csharp_interface("", "$owner", "$keepalive", "false", TYPE *, TYPE &, TYPE [])
%csharp_interface("*", "$owner", "", "false", TYPE *const &)
%typemap(csdirectorout) TYPE "$imclassname.SWIGCallbacks.Hold($cscall).GetInterfaceCPtr().Handle"
%typemap(csinterfacecode, cptrmethod="$interfacename_GetInterfaceCPtr",
    declaration="[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
    global::System.Runtime.InteropServices.HandleRef GetInterfaceCPtr();") TYPE %{
  global::System.Runtime.InteropServices.HandleRef $csinterfacename.GetInterfaceCPtr() {
    return new global::System.Runtime.InteropServices.HandleRef(this, $imclassname.$csclazzname$interfacename_GetInterfaceCPtr(swigCPtr.Handle));
  }
%}
%enddef
