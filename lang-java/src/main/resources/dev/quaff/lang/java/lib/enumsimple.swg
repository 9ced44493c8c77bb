/* Wraps the enumerators of an enumeration as integer constants in the scope around it. */
%include <java/enums.swg>
%java_enum_numbers(simple)
