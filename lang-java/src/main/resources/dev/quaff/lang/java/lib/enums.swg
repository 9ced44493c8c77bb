/* Wraps an enumeration as a Java enum. */
%include <java/enums.swg>
%java_enum_objects(proper, "public enum")

%typemap(javabody) enum SWIGTYPE %{
  private static final java.util.Map<java.lang.Long, $javaclassname> swigValues = new java.util.HashMap<>();
  static {
    for ($javaclassname each : values()) swigValues.putIfAbsent((long) each.swigValue, each);
  }

  /* An enum's constructor cannot use the enum's own static fields. */
  private static final class SwigNext {
    static $enumtype next;
  }

  private final $enumtype swigValue;

  $javaclassname() {
    this(SwigNext.next);
  }

  $javaclassname($javaclassname same) {
    this(same.swigValue);
  }

  $javaclassname($enumtype swigValue) {
    this.swigValue = swigValue;
    SwigNext.next = swigValue + 1;
  }

  public final $enumtype swigValue() {
    return swigValue;
  }

  public static $javaclassname swigToEnum($enumtype swigValue) {
    $javaclassname found = swigValues.get((long) swigValue);
    if (found == null) throw new java.lang.IllegalArgumentException("No enum " + $javaclassname.class + " with value " + swigValue);
    return found;
  }
%}
