/* Which instruction sets this compiler can build for. */
#ifndef SLC_BASE_TARGETS_H
#define SLC_BASE_TARGETS_H

#include <stdint.h>

#if defined(__GNUC__) && !defined(__TINYC__)
#define SLC_IS_GNU_C
#endif

#if defined(SLC_IS_GNU_C) && (defined(__x86_64__) || defined(__i386__))
#define SLC_HAS_X86_STEPS
#define SLC_TARGET(features) __attribute__((target(features)))
#define SLC_ALIGNED(bytes) __attribute__((aligned(bytes)))
/* Compiles a plain C function, and all it calls, once more for CPUs with AVX2. */
#define SLC_FOR_AVX2 __attribute__((target("avx2,popcnt"), flatten))
#else
#define SLC_TARGET(features)
#define SLC_FOR_AVX2
#endif

/* MSVC accepts any intrinsic without a target attribute. */
#if defined(_MSC_VER) && defined(_M_X64) && !defined(_M_ARM64EC) && !defined(__clang__)
#define SLC_HAS_X86_STEPS
#define SLC_ALIGNED(bytes) __declspec(align(bytes))
#endif

#if defined(SLC_IS_GNU_C) && defined(__aarch64__) && defined(__ARM_NEON)
#define SLC_HAS_NEON_STEP
#endif

/* Every 64-bit x86 has SSE2, so it needs no dispatch. */
#if defined(SLC_HAS_X86_STEPS) && (defined(__x86_64__) || defined(_M_X64))
#define SLC_HAS_SSE2
#endif

/* A chunk is a GNU C vector of words where the target has vectors, and otherwise one word. The same
 * operators work on both. */
#if defined(SLC_IS_GNU_C) && (defined(SLC_HAS_X86_STEPS) || defined(SLC_HAS_NEON_STEP))
#define SLC_CHUNK_WORDS 4
typedef uint64_t slc_chunk __attribute__((vector_size(8 * SLC_CHUNK_WORDS)));
#else
#define SLC_CHUNK_WORDS 1
typedef uint64_t slc_chunk;
#endif

/* MSVC has `restrict` only in its C11 mode. */
#ifdef SLC_IS_GNU_C
#define SLC_RESTRICT restrict
#else
#define SLC_RESTRICT
#endif

/* Every function that takes or returns a vector must be SLC_INLINE. In a real call, MinGW's gcc
 * would pass the vector through a stack slot that it cannot align. */
#ifdef SLC_IS_GNU_C
#define SLC_INLINE __attribute__((always_inline)) static inline
#define SLC_COLD __attribute__((noinline, cold))
#define SLC_PREFETCH(address) __builtin_prefetch(address)
#else
#define SLC_INLINE static inline
#define SLC_COLD
#define SLC_PREFETCH(address) ((void)(address))
#endif

#endif
