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
#define CONST const
#define VOID void

%apply signed char { __int8 }
%apply unsigned char { unsigned __int8 }
%apply short { __int16 }
%apply unsigned short { unsigned __int16 }
%apply int { __int32 }
%apply unsigned int { unsigned __int32 }
%apply long long { __int64 }
%apply unsigned long long { unsigned __int64 }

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

typedef void *HANDLE, *PVOID, *LPVOID;
typedef const void *LPCVOID;
typedef CHAR *PCHAR, *PSTR, *LPSTR;
typedef const CHAR *PCSTR, *LPCSTR;
typedef WCHAR *PWSTR, *LPWSTR;
typedef const WCHAR *PCWSTR, *LPCWSTR;
typedef BOOL *PBOOL, *LPBOOL;
typedef BYTE *PBYTE, *LPBYTE, *PUCHAR;
typedef WORD *PWORD, *LPWORD, *PUSHORT;
typedef INT *PINT, *LPINT;
typedef UINT *PUINT;
typedef LONG *PLONG, *LPLONG;
typedef DWORD *PDWORD, *LPDWORD, *PULONG;
