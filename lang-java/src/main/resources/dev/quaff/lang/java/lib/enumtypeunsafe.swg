/* Wraps an enumeration as a class of integer constants. */
%include <java/enums.swg>
%java_enum_numbers(typeunsafe)
