/* What libarchive's configure step would find with glibc and with MinGW-w64. That step takes minutes; this file lets
 * it be left out. Only archives in memory are used, so nothing about owners, ACLs or encryption is turned on. */
#define __LIBARCHIVE_CONFIG_H_INCLUDED 1
#ifndef _WIN32
#define _GNU_SOURCE 1
#endif

#define HAVE_BZLIB_H 1
#define HAVE_LIBLZMA 1
#define HAVE_LIBZSTD 1
#define HAVE_LZMA_H 1
#define HAVE_ZLIB_H 1
#define HAVE_ZSTD_H 1

#define HAVE_CTYPE_H 1
#define HAVE_ERRNO_H 1
#define HAVE_FCNTL_H 1
#define HAVE_INTTYPES_H 1
#define HAVE_LIMITS_H 1
#define HAVE_STDARG_H 1
#define HAVE_STDINT_H 1
#define HAVE_STDLIB_H 1
#define HAVE_STRING_H 1
#define HAVE_SYS_STAT_H 1
#define HAVE_SYS_TYPES_H 1
#define HAVE_TIME_H 1
#define HAVE_UNISTD_H 1
#define HAVE_WCHAR_H 1

#define HAVE_DECL_INT32_MAX 1
#define HAVE_DECL_INT32_MIN 1
#define HAVE_DECL_INT64_MAX 1
#define HAVE_DECL_INT64_MIN 1
#define HAVE_DECL_INTMAX_MAX 1
#define HAVE_DECL_INTMAX_MIN 1
#define HAVE_DECL_SIZE_MAX 1
#define HAVE_DECL_SSIZE_MAX 1
#define HAVE_DECL_UINT32_MAX 1
#define HAVE_DECL_UINT64_MAX 1
#define HAVE_DECL_UINTMAX_MAX 1
#define HAVE_EILSEQ 1
#define HAVE_INTMAX_T 1
#define HAVE_UINTMAX_T 1
#define HAVE_WCHAR_T 1

#define HAVE_MBRTOWC 1
#define HAVE_MEMMOVE 1
#define HAVE_STRCHR 1
#define HAVE_STRDUP 1
#define HAVE_STRNLEN 1
#define HAVE_STRRCHR 1
#define HAVE_WCRTOMB 1
#define HAVE_WCSCMP 1
#define HAVE_WCSCPY 1
#define HAVE_WCSLEN 1
#define HAVE_WMEMCMP 1
#define HAVE_WMEMCPY 1
#define HAVE_WMEMMOVE 1

/* libarchive gives the names of members in the character set of the machine's locale. We want UTF-8 everywhere, also
 * where no locale is installed, so it is told that this is what the machine uses. */
#ifdef _WIN32
#define HAVE_IO_H 1
#define HAVE_WINCRYPT_H 1
#define HAVE__MKGMTIME 1
#define gid_t short
#define id_t short
#define uid_t short
#include <locale.h>
#include <windows.h>
#define setlocale(category, name) NULL
#define GetACP() CP_UTF8
#define GetOEMCP() CP_UTF8
#else
#define HAVE_ARC4RANDOM_BUF 1
#define HAVE_FCNTL 1
#define HAVE_FORK 1
#define HAVE_GMTIME_R 1
#define HAVE_LOCALTIME_R 1
#define HAVE_MKSTEMP 1
#define HAVE_PIPE 1
#define HAVE_PTHREAD_H 1
#define HAVE_SYS_WAIT_H 1
#define HAVE_TIMEGM 1
#define MAJOR_IN_SYSMACROS 1
#define HAVE_LOCALE_CHARSET 1
#define locale_charset() "UTF-8"
#endif
