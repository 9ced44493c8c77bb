/* The integer, character and pointer types of <windows.h>, and its calling conventions. */

#define WINAPI
#define WINAPIV
#define APIENTRY
#define CALLBACK
#define PASCAL
#define FAR
#define NEAR
#define _cdecl
#define _stdcall
#define _fastcall
#define __far
#define __fortran
#define __pascal
#define __syscall
#define __w64
#define CONST const
#define VOID void

%define %quaff_sized_integer(NAME, TYPE)
%apply TYPE { NAME };
%apply const TYPE & { const NAME & };
%enddef
%quaff_sized_integer(__int8, signed char)
%quaff_sized_integer(unsigned __int8, unsigned char)
%quaff_sized_integer(__int16, short)
%quaff_sized_integer(unsigned __int16, unsigned short)
%quaff_sized_integer(__int32, int)
%quaff_sized_integer(unsigned __int32, unsigned int)
%quaff_sized_integer(__int64, long long)
%quaff_sized_integer(signed __int64, long long)
%quaff_sized_integer(unsigned __int64, unsigned long long)

typedef char CHAR, CCHAR;
typedef signed char INT8;
typedef unsigned char BYTE, UCHAR, BOOLEAN, UINT8;
typedef short SHORT, INT16;
typedef unsigned short WORD, USHORT, UINT16, ATOM;
typedef int BOOL, INT, INT32, LONG32, HFILE;
typedef unsigned int UINT, UINT32, ULONG32, DWORD32;
typedef long LONG, HRESULT;
typedef unsigned long DWORD, ULONG, COLORREF;
typedef long long LONGLONG, LONG64, INT64;
typedef unsigned long long ULONGLONG, DWORDLONG, ULONG64, DWORD64, UINT64;
typedef ptrdiff_t INT_PTR, LONG_PTR, SSIZE_T, LPARAM, LRESULT;
typedef size_t UINT_PTR, ULONG_PTR, DWORD_PTR, SIZE_T, WPARAM;
typedef float FLOAT;
typedef wchar_t WCHAR;
typedef WORD LANGID, FSHORT;
typedef DWORD LCID, FLONG;
typedef BYTE FCHAR;
typedef LONG_PTR SHANDLE_PTR;
typedef ULONG_PTR HANDLE_PTR;

#ifdef _WIN64
typedef int HALF_PTR;
typedef unsigned int UHALF_PTR;
#else
typedef short HALF_PTR;
typedef unsigned short UHALF_PTR;
#endif

#ifdef UNICODE
typedef WCHAR TCHAR, TBYTE;
#else
typedef char TCHAR;
typedef unsigned char TBYTE;
#endif

typedef void *HANDLE, *PVOID, *LPVOID, *PVOID64;
typedef const void *LPCVOID;
typedef CHAR *PCHAR, *PCH, *LPCH, *PSTR, *LPSTR, *NPSTR, *PSZ;
typedef const CHAR *PCCH, *LPCCH, *PCSTR, *LPCSTR;
typedef TCHAR *PTCHAR, *PTSTR, *LPTSTR;
typedef const TCHAR *PCTSTR, *LPCTSTR;
typedef WCHAR *PWSTR, *LPWSTR;
typedef const WCHAR *PCWSTR, *LPCWSTR;
typedef BOOL *PBOOL, *LPBOOL;
typedef BYTE *PBYTE, *LPBYTE, *PUCHAR;
typedef WORD *PWORD, *LPWORD, *PUSHORT;
typedef INT *PINT, *LPINT;
typedef UINT *PUINT;
typedef LONG *PLONG, *LPLONG;
typedef DWORD *PDWORD, *LPDWORD, *PULONG;

#define %quaff_windows_pointer(TYPE) typedef TYPE *P##TYPE;
%foreach(%quaff_windows_pointer, BOOLEAN, DWORD32, DWORD64, DWORDLONG, DWORD_PTR, FLOAT, HALF_PTR, HANDLE, INT8, INT16, INT32, INT64,
         INT_PTR, LCID, LONG32, LONG64, LONGLONG, LONG_PTR, SHORT, SIZE_T, SSIZE_T, TBYTE, UHALF_PTR, UINT8, UINT16, UINT32, UINT64,
         UINT_PTR, ULONG32, ULONG64, ULONGLONG, ULONG_PTR)
