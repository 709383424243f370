/* What the system's headers must be told before the first of them is read. */
#ifndef SLC_BASE_FEATURES_H
#define SLC_BASE_FEATURES_H

#if defined(STRICLCS_THREADS) && !defined(_WIN32) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200112L /* NOLINT: the name that asks libc for nanosleep */
#endif

#if defined(_MSC_VER) && !defined(_CRT_SECURE_NO_WARNINGS)
#define _CRT_SECURE_NO_WARNINGS /* getenv */
#endif

#if defined(_WIN32) && !defined(WIN32_LEAN_AND_MEAN)
#define WIN32_LEAN_AND_MEAN
#endif

#endif
