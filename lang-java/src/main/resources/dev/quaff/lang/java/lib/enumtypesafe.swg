/* Wraps an enumeration as a class with an instance for each enumerator. This is the default. */
%include <java/enums.swg>
%java_enum_objects(typesafe, "public final class")

%typemap(javabody) enum SWIGTYPE %{
  private static final $javaclassname[] swigValues = { $enumvalues };
  private static $enumtype swigNext;
  private final $enumtype swigValue;
  private final java.lang.String swigName;

  private $javaclassname(java.lang.String swigName) {
    this(swigName, swigNext);
  }

  private $javaclassname(java.lang.String swigName, $javaclassname same) {
    this(swigName, same.swigValue);
  }

  private $javaclassname(java.lang.String swigName, $enumtype swigValue) {
    this.swigName = swigName;
    this.swigValue = swigValue;
    swigNext = swigValue + 1;
  }

  public final $enumtype swigValue() {
    return swigValue;
  }

  public java.lang.String toString() {
    return swigName;
  }

  public static $javaclassname swigToEnum($enumtype swigValue) {
    long index = swigValue;
    if (index >= 0 && index < swigValues.length && swigValues[(int) index].swigValue == index) return swigValues[(int) index];
    for ($javaclassname candidate : swigValues) {
      if (candidate.swigValue == swigValue) return candidate;
    }
    throw new java.lang.IllegalArgumentException("No enum " + $javaclassname.class + " with value " + swigValue);
  }
%}
