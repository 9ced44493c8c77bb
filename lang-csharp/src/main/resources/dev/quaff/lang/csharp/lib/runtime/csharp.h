/* Exceptions and strings over P/Invoke. The numbers here are those in the bridge's SWIGCallbacks. */

typedef void(SWIGSTDCALL *Quaff_Raiser)(int code, const char *message, const char *parameter);
typedef void *(SWIGSTDCALL *Quaff_Server)(int request, void *handle);
static Quaff_Raiser quaff_raiser;
static Quaff_Server quaff_server;

typedef enum {
  QUAFF_FREE_HANDLE,
  QUAFF_PIN,            /* Gives a strong handle for the target of a weak one. */
  QUAFF_SET_PENDING,    /* Makes a handle's exception the pending one. */
  QUAFF_TAKE_PENDING,   /* Gives a handle for the pending exception, which then is not. */
  QUAFF_LET_GO,         /* Lets go of an overrider's result. */
  QUAFF_GET_MESSAGE,    /* Gives an exception's text, for Quaff_FreeShared. */
  QUAFF_PRINT_PENDING,
  QUAFF_IS_PENDING
} Quaff_Request;

/* This does nothing once the process is ending. */
SWIGINTERN void *Quaff_Ask(Quaff_Request request, void *handle) {
  Quaff_Server server = quaff_server;
  return server ? server(request, handle) : NULL;
}

typedef enum {
  SWIG_CSharpApplicationException,
  SWIG_CSharpArithmeticException,
  SWIG_CSharpDivideByZeroException,
  SWIG_CSharpIndexOutOfRangeException,
  SWIG_CSharpInvalidCastException,
  SWIG_CSharpInvalidOperationException,
  SWIG_CSharpIOException,
  SWIG_CSharpNullReferenceException,
  SWIG_CSharpOutOfMemoryException,
  SWIG_CSharpOverflowException,
  SWIG_CSharpSystemException
} SWIG_CSharpExceptionCodes;

typedef enum {
  SWIG_CSharpArgumentException = 11,
  SWIG_CSharpArgumentNullException,
  SWIG_CSharpArgumentOutOfRangeException
} SWIG_CSharpExceptionArgumentCodes;

SWIGINTERN int Quaff_OwnCode(int code) {
  switch (code) {
  case SWIG_MemoryError: return SWIG_CSharpOutOfMemoryException;
  case SWIG_IndexError: return SWIG_CSharpIndexOutOfRangeException;
  case SWIG_DivisionByZero: return SWIG_CSharpDivideByZeroException;
  case SWIG_IOError: return SWIG_CSharpIOException;
  case SWIG_OverflowError: return SWIG_CSharpOverflowException;
  case SWIG_SystemError: return SWIG_CSharpSystemException;
  case SWIG_ValueError: return SWIG_CSharpArgumentOutOfRangeException;
  case SWIG_NullReferenceError: return SWIG_CSharpNullReferenceException;
  default: return code < 0 ? SWIG_CSharpApplicationException : code;
  }
}

/* Leaves an exception for the proxy to throw, by a SWIG_CSharp* code or a SWIG_* one. One that was
   pending becomes its inner exception. */
SWIGINTERN QUAFF_COLD QUAFF_NOTHROW void SWIG_CSharpSetPendingExceptionArgument(int code, const char *message, const char *parameter) {
  if (quaff_raiser) quaff_raiser(Quaff_OwnCode(code), message, parameter);
}

SWIGINTERN QUAFF_COLD QUAFF_NOTHROW void SWIG_CSharpSetPendingException(int code, const char *message) {
  SWIG_CSharpSetPendingExceptionArgument(code, message, NULL);
}

/* The memory that the marshaller frees after a result, and allocates for an overrider's. */
#ifdef _WIN32
#ifdef __cplusplus
extern "C" {
#endif
__declspec(dllimport) void *__stdcall CoTaskMemAlloc(size_t);
__declspec(dllimport) void __stdcall CoTaskMemFree(void *);
#ifdef __cplusplus
}
#endif
#ifdef _MSC_VER
#pragma comment(lib, "ole32")
#endif
#define Quaff_AllocateShared CoTaskMemAlloc
#define Quaff_FreeShared CoTaskMemFree
#else
#define Quaff_AllocateShared malloc
#define Quaff_FreeShared free
#endif

SWIGINTERN char *Quaff_NewSharedString(const char *text, size_t size) {
  char *copy = (char *)Quaff_AllocateShared(size + 1);
  if (!copy) {
    SWIG_CSharpSetPendingException(SWIG_MemoryError, "there is no room for a string");
    return NULL;
  }
  copy[size] = 0;
  return (char *)memcpy(copy, text, size);
}

SWIGINTERN char *Quaff_CopyArgument(const char *text, size_t *size) {
  size_t length = strlen(text);
  char *copy = (char *)malloc(length + 1);
  if (size) *size = length;
  return copy ? (char *)memcpy(copy, text, length + 1) : NULL;
}

SWIGINTERN char *Quaff_TakeString(const char *text, size_t *size) {
  char *copy = Quaff_CopyArgument(text, size);
  Quaff_FreeShared((void *)text);
  return copy;
}

#define QUAFF_READ_STRING(input) ((char *)(input))
#define QUAFF_FREE_STRING(text) ((void)0)
#define QUAFF_ASSIGN_STRING(string, input) (string).assign(input)
#define QUAFF_COPY_STRING Quaff_CopyArgument
#define QUAFF_TAKE_STRING Quaff_TakeString
#define QUAFF_NEW_STRING Quaff_NewSharedString
#define QUAFF_LEND_STRING(text, size) ((char *)(text))

#define QUAFF_HANDLE void *
#define QUAFF_RAISE SWIG_CSharpSetPendingException
#define QUAFF_RAISE_CURRENT quaff::raise_current()

#define QUAFF_CODE_null_self SWIG_CSharpNullReferenceException
#define QUAFF_CODE_null_argument SWIG_CSharpArgumentNullException
#define QUAFF_CODE_number_range SWIG_CSharpOverflowException
#define QUAFF_CODE_contract SWIG_CSharpArgumentOutOfRangeException
#define QUAFF_CODE_pure_virtual SWIG_CSharpApplicationException
#define QUAFF_CODE_exception SWIG_CSharpApplicationException
#define QUAFF_CODE_bad_cast SWIG_CSharpInvalidCastException
#define QUAFF_CODE_bad_exception SWIG_CSharpApplicationException
#define QUAFF_CODE_logic_error SWIG_CSharpApplicationException
#define QUAFF_CODE_domain_error SWIG_CSharpApplicationException
#define QUAFF_CODE_runtime_error SWIG_CSharpApplicationException
#define QUAFF_CODE_invalid_argument SWIG_CSharpArgumentException
#define QUAFF_CODE_length_error SWIG_CSharpIndexOutOfRangeException
#define QUAFF_CODE_out_of_range SWIG_CSharpArgumentOutOfRangeException
#define QUAFF_CODE_range_error SWIG_CSharpIndexOutOfRangeException
#define QUAFF_CODE_overflow_error SWIG_CSharpOverflowException
#define QUAFF_CODE_underflow_error SWIG_CSharpOverflowException
