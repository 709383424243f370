/* Invariants of the engines. They are checked only in a build with STRICLCS_ASSERTIONS, as under
 * the sanitizers and the fuzzer. */
#ifndef SLC_BASE_INVARIANT_H
#define SLC_BASE_INVARIANT_H

#ifdef STRICLCS_ASSERTIONS
#undef NDEBUG
#include <assert.h>
#define SLC_ASSERT(condition) assert(condition)
#else
#define SLC_ASSERT(condition) ((void)sizeof(condition))
#endif

#endif
