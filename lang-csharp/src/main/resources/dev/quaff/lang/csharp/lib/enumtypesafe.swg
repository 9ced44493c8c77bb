/* Wraps an enumeration as a class with an instance for each enumerator. */
%include <csharp/enums.swg>
%csenum(typesafe);
%csharp_enum_form("", "", ".swigValue", "$csclassname.swigToEnum", enum SWIGTYPE)
%csharp_enum_form("*", "", ".swigValue", "$*csclassname.swigToEnum", const enum SWIGTYPE &)
%typemap(csclassmodifiers) enum SWIGTYPE "public sealed class"

%typemap(csbody) enum SWIGTYPE %{
  private static readonly $csclassname[] swigValues = { $enumvalues };
  private static $enumtype swigNext;
  public readonly $enumtype swigValue;
  private readonly string swigName;

  private $csclassname(string swigName) : this(swigName, swigNext) {}

  private $csclassname(string swigName, $csclassname same) : this(swigName, same.swigValue) {}

  private $csclassname(string swigName, $enumtype swigValue) {
    this.swigName = swigName;
    this.swigValue = swigValue;
    swigNext = swigValue + 1;
  }

  public override string ToString() {
    return swigName;
  }

  public static $csclassname swigToEnum($enumtype swigValue) {
    if (swigValue >= 0 && swigValue < swigValues.Length && swigValues[swigValue].swigValue == swigValue) return swigValues[swigValue];
    foreach ($csclassname candidate in swigValues) {
      if (candidate.swigValue == swigValue) return candidate;
    }
    throw new global::System.ArgumentOutOfRangeException("swigValue", "No enum $csclassname with value " + swigValue);
  }
%}
