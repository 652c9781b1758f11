// Stands in for bcryptprimitives.dll, which Windows 10 has and Wine 8 lacks. It is never released.

#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T len) {
    return RtlGenRandom(bytes, (ULONG)len);
}
