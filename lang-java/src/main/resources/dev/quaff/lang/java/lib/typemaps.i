/* Pointers and references to numbers as arguments. INPUT takes a number. OUTPUT and INOUT take an
   array, whose first element receives the result. */

%fragment("quaff_cells", "runtime") %{
/* Whether an array has an element. If not, this leaves an exception. */
SWIGINTERN int Quaff_HasCell(JNIEnv *jenv, jarray array) {
  if (array && QUAFF_JNI->GetArrayLength(jenv, array) > 0) return 1;
  QUAFF_RAISE(array ? SWIG_JavaIndexOutOfBoundsException : SWIG_JavaNullPointerException,
              array ? "Array must contain at least 1 element" : "array null");
  return 0;
}
%}

/* LOAD(target) and STORE(value) read and write the first element of $input, and MAKE gives a new array. */
%define %java_cell(TYPE, C, PROXY, FRAGMENT, LOAD, STORE, MAKE)
%proxy_input_number(TYPE)
%proxy_value(C, PROXY, TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT)
%typemap(in, noblock=1, fragment=FRAGMENT) TYPE *OUTPUT ($*1_ltype temp), TYPE &OUTPUT ($*1_ltype temp) {
  if (!Quaff_HasCell(jenv, $input)) SWIG_fail;
  temp = ($*1_ltype)0;
  $1 = &temp;
}
%typemap(in, noblock=1, fragment=FRAGMENT) TYPE *INOUT ($*1_ltype temp), TYPE &INOUT ($*1_ltype temp) {
  if (!Quaff_HasCell(jenv, $input)) SWIG_fail;
  LOAD(TYPE, temp)
  $1 = &temp;
}
%typemap(freearg) TYPE *INPUT, TYPE &INPUT, TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT ""
%typemap(argout, noblock=1, fragment=FRAGMENT) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT { STORE(TYPE, *$1) }
%typemap(directorin, noblock=1, fragment=FRAGMENT) TYPE &OUTPUT { if (!($input = MAKE)) SWIG_fail; }
%typemap(directorin, noblock=1, fragment=FRAGMENT) TYPE *OUTPUT { if ($1 && !($input = MAKE)) SWIG_fail; }
%typemap(directorin, noblock=1, fragment=FRAGMENT) TYPE &INOUT {
  if (!($input = MAKE)) SWIG_fail;
  STORE(TYPE, $1)
}
%typemap(directorin, noblock=1, fragment=FRAGMENT) TYPE *INOUT {
  if ($1) {
    if (!($input = MAKE)) SWIG_fail;
    STORE(TYPE, *$1)
  }
}
%typemap(directorargout, noblock=1) TYPE &OUTPUT, TYPE &INOUT { LOAD(TYPE, $1) }
%typemap(directorargout, noblock=1) TYPE *OUTPUT, TYPE *INOUT { if ($1) LOAD(TYPE, *$1) }
%enddef

%define %java_primitive_cell(TYPE, PROXY, KIND)
#define %java_load_##KIND(OF, TARGET) { j##PROXY cell; QUAFF_JNI->Get##KIND##ArrayRegion(jenv, $input, 0, 1, &cell); TARGET = ($*1_ltype)cell; }
#define %java_store_##KIND(OF, VALUE) { j##PROXY cell = (j##PROXY)VALUE; QUAFF_JNI->Set##KIND##ArrayRegion(jenv, $input, 0, 1, &cell); }
%java_cell(TYPE, "j##PROXY##Array", "PROXY[]", "quaff_cells", %java_load_##KIND, %java_store_##KIND, jenv->New##KIND##Array(1))
#undef %java_load_##KIND
#undef %java_store_##KIND
%enddef

%java_primitive_cell(bool, boolean, Boolean)
%java_primitive_cell(signed char, byte, Byte)
%java_primitive_cell(unsigned char, short, Short)
%java_primitive_cell(short, short, Short)
%java_primitive_cell(unsigned short, int, Int)
%java_primitive_cell(int, int, Int)
%java_primitive_cell(unsigned int, long, Long)
%java_primitive_cell(long, int, Int)
%java_primitive_cell(unsigned long, long, Long)
%java_primitive_cell(long long, long, Long)
%java_primitive_cell(float, float, Float)
%java_primitive_cell(double, double, Double)

%define %java_load_big(OF, TARGET)
  {
    unsigned long long cell;
    if (!Quaff_ReadBig(jenv, QUAFF_JNI->GetObjectArrayElement(jenv, $input, 0), &cell)) SWIG_fail;
    TARGET = ($*1_ltype)cell;
  }
%enddef
%define %java_store_big(OF, VALUE)
  {
    jobject cell = Quaff_NewBig(jenv, VALUE);
    if (!cell) SWIG_fail;
    QUAFF_JNI->SetObjectArrayElement(jenv, $input, 0, cell);
  }
%enddef
%java_cell(unsigned long long, "jobjectArray", "java.math.BigInteger[]", "quaff_cells,quaff_big", %java_load_big, %java_store_big,
           jenv->NewObjectArray(1, jenv->FindClass("java/math/BigInteger"), NULL))

#if defined(SWIGWORDSIZE64) && QUAFF_SWIG_RELEASE >= 0x040200
%define %java_wide_long_cell(NAME)
%apply long long *NAME { long *NAME };
%apply long long &NAME { long &NAME };
%apply unsigned long long *NAME { unsigned long *NAME };
%apply unsigned long long &NAME { unsigned long &NAME };
%enddef
%foreach(%java_wide_long_cell, INPUT, OUTPUT, INOUT)
#endif
