/* Feature macros, which must be defined before the first system header is included. */
#ifndef SLC_BASE_FEATURES_H
#define SLC_BASE_FEATURES_H

#if defined(STRICLCS_THREADS) && !defined(_WIN32) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200112L /* NOLINT: the name that asks libc for nanosleep */
#endif

#if defined(STRICLCS_THREADS) && defined(__linux__) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE /* NOLINT: for sched_getaffinity */
#endif

#if defined(STRICLCS_THREADS) && defined(__APPLE__) && !defined(_DARWIN_C_SOURCE)
#define _DARWIN_C_SOURCE /* NOLINT: for _SC_NPROCESSORS_ONLN */
#endif

#if defined(_MSC_VER) && !defined(_CRT_SECURE_NO_WARNINGS)
#define _CRT_SECURE_NO_WARNINGS /* allows getenv */
#endif

#if defined(_WIN32) && !defined(WIN32_LEAN_AND_MEAN)
#define WIN32_LEAN_AND_MEAN
#endif

#endif
