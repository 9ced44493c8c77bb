/* Strings and exceptions over JNI. Text crosses as real UTF-8, and not in JNI's modified form. */

/* JNI's functions, alike in C and in C++. */
#ifdef __cplusplus
#define QUAFF_JNI (jenv->functions)
#else
#define QUAFF_JNI (*jenv)
#endif

/* Gives the length in UTF-8. The text needs room for three bytes for each of the string's units. */
SWIGINTERN size_t Quaff_ReadJavaString(JNIEnv *jenv, jstring string, size_t count, char *text) {
  size_t at = 0, length = 0;
  /* Copying pieces takes fewer calls into the JVM than borrowing the whole does. */
  while (at < count) {
    jchar units[512];
    size_t piece = count - at < 512 ? count - at : 512;
    QUAFF_JNI->GetStringRegion(jenv, string, (jsize)at, (jsize)piece, units);
    piece -= at + piece < count && (units[piece - 1] & 0xFC00) == 0xD800;
    length += Quaff_Utf16ToUtf8((const uint16_t *)units, piece, text + length);
    at += piece;
  }
  return length;
}

/* A terminated copy from malloc, or null. */
SWIGINTERN char *Quaff_CopyJavaString(JNIEnv *jenv, jstring string, size_t *size) {
  size_t count = (size_t)QUAFF_JNI->GetStringLength(jenv, string);
  char *text = (char *)malloc(3 * count + 1);
  size_t length = text ? Quaff_ReadJavaString(jenv, string, count, text) : 0;
  if (text) text[length] = 0;
  if (size) *size = length;
  return text;
}

#ifdef __cplusplus
/* A short string passes through the stack. */
template <class String> static QUAFF_NOINLINE void Quaff_AssignJavaString(JNIEnv *jenv, String &target, jstring string) {
  char few[768];
  size_t count = (size_t)jenv->GetStringLength(string);
  std::unique_ptr<char[]> many(3 * count > sizeof few ? new char[3 * count] : nullptr);
  char *text = many ? many.get() : few;
  target.clear();
  target.append(text, Quaff_ReadJavaString(jenv, string, count, text));
}
#endif

/* Leaves an OutOfMemoryError, and gives null. */
SWIGINTERN jstring Quaff_NoRoomForString(JNIEnv *jenv) {
  jclass type = QUAFF_JNI->FindClass(jenv, "java/lang/OutOfMemoryError");
  if (type) QUAFF_JNI->ThrowNew(jenv, type, "there is no room for a string");
  return NULL;
}

SWIGINTERN jstring Quaff_NewJavaString(JNIEnv *jenv, const char *text, size_t size) {
  uint16_t few[256];
  uint16_t *units = size <= 256 ? few : size <= INT_MAX ? (uint16_t *)malloc(size * sizeof *units) : NULL;
  jstring string;
  if (!units) return Quaff_NoRoomForString(jenv);
  few[0] = 0;
  size = Quaff_Utf8ToUtf16(text, size, units);
  string = QUAFF_JNI->NewString(jenv, (const jchar *)units, (jsize)size);
  if (units != few) free(units);
  return string;
}

#define QUAFF_READ_STRING(input) Quaff_CopyJavaString(jenv, input, NULL)
#define QUAFF_FREE_STRING(text) Quaff_FreeOwn((const void *)(text))
#define QUAFF_ASSIGN_STRING(string, input) Quaff_AssignJavaString(jenv, string, input)
#define QUAFF_COPY_STRING(input, size) Quaff_CopyJavaString(jenv, input, size)
#define QUAFF_NEW_STRING(text, size) Quaff_NewJavaString(jenv, text, size)
#define QUAFF_TAKE_STRING QUAFF_COPY_STRING
#define QUAFF_LEND_STRING QUAFF_NEW_STRING

typedef enum {
  SWIG_JavaOutOfMemoryError = 1,
  SWIG_JavaIOException,
  SWIG_JavaRuntimeException,
  SWIG_JavaIndexOutOfBoundsException,
  SWIG_JavaArithmeticException,
  SWIG_JavaIllegalArgumentException,
  SWIG_JavaNullPointerException,
  SWIG_JavaDirectorPureVirtual,
  SWIG_JavaUnknownError,
  SWIG_JavaIllegalStateException
} SWIG_JavaExceptionCodes;

SWIGINTERN const char *Quaff_ExceptionClass(int code) {
  switch (code) {
  case SWIG_JavaOutOfMemoryError:
  case SWIG_MemoryError:
    return "java/lang/OutOfMemoryError";
  case SWIG_JavaIOException:
  case SWIG_IOError:
    return "java/io/IOException";
  case SWIG_JavaIndexOutOfBoundsException:
  case SWIG_IndexError:
  case SWIG_OverflowError:
    return "java/lang/IndexOutOfBoundsException";
  case SWIG_JavaArithmeticException:
  case SWIG_DivisionByZero:
    return "java/lang/ArithmeticException";
  case SWIG_JavaIllegalArgumentException:
  case SWIG_SyntaxError:
  case SWIG_TypeError:
  case SWIG_ValueError:
    return "java/lang/IllegalArgumentException";
  case SWIG_JavaNullPointerException:
  case SWIG_NullReferenceError:
    return "java/lang/NullPointerException";
  case SWIG_JavaIllegalStateException:
    return "java/lang/IllegalStateException";
  case SWIG_JavaUnknownError:
  case SWIG_UnknownError:
    return "java/lang/UnknownError";
  default:
    return "java/lang/RuntimeException";
  }
}

/* Leaves an exception in place of any other, by a SWIG_Java* code or a SWIG_* one. Since it throws nothing in C++,
   a wrapper's checks need no handler. */
SWIGINTERN QUAFF_COLD QUAFF_NOTHROW void SWIG_JavaThrowException(JNIEnv *jenv, int code, const char *message) {
  jclass type;
  jmethodID constructor;
  jstring text;
  jobject error;
  QUAFF_JNI->ExceptionClear(jenv);
  type = QUAFF_JNI->FindClass(jenv, Quaff_ExceptionClass(code));
  constructor = type ? QUAFF_JNI->GetMethodID(jenv, type, "<init>", "(Ljava/lang/String;)V") : NULL;
  text = constructor && message ? Quaff_NewJavaString(jenv, message, strlen(message)) : NULL;
  if (QUAFF_JNI->ExceptionCheck(jenv)) return;
  error = QUAFF_JNI->NewObject(jenv, type, constructor, text);
  if (!QUAFF_JNI->ExceptionCheck(jenv)) QUAFF_JNI->Throw(jenv, (jthrowable)error);
}

#define QUAFF_HANDLE jlong
#define QUAFF_RAISE(code, message) SWIG_JavaThrowException(jenv, code, message)
#define QUAFF_RAISE_CURRENT quaff::raise_current(jenv)

#define QUAFF_CODE_null_self SWIG_JavaNullPointerException
#define QUAFF_CODE_null_argument SWIG_JavaNullPointerException
#define QUAFF_CODE_number_range SWIG_JavaIllegalArgumentException
#define QUAFF_CODE_contract SWIG_JavaIllegalArgumentException
#define QUAFF_CODE_pure_virtual SWIG_JavaDirectorPureVirtual
#define QUAFF_CODE_exception SWIG_JavaRuntimeException
#define QUAFF_CODE_bad_cast SWIG_JavaRuntimeException
#define QUAFF_CODE_bad_exception SWIG_JavaRuntimeException
#define QUAFF_CODE_logic_error SWIG_JavaRuntimeException
#define QUAFF_CODE_domain_error SWIG_JavaRuntimeException
#define QUAFF_CODE_runtime_error SWIG_JavaRuntimeException
#define QUAFF_CODE_invalid_argument SWIG_JavaIllegalArgumentException
#define QUAFF_CODE_length_error SWIG_JavaIndexOutOfBoundsException
#define QUAFF_CODE_out_of_range SWIG_JavaIndexOutOfBoundsException
#define QUAFF_CODE_range_error SWIG_JavaIndexOutOfBoundsException
#define QUAFF_CODE_overflow_error SWIG_JavaArithmeticException
#define QUAFF_CODE_underflow_error SWIG_JavaArithmeticException
