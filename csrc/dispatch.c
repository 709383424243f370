/* Picks a row step at run time. Nothing is cached, so there is no global state to race on. */
#if defined(_MSC_VER) && !defined(_CRT_SECURE_NO_WARNINGS)
#define _CRT_SECURE_NO_WARNINGS /* getenv */
#endif

#include <stdlib.h>
#include <string.h>

#include "row.h"
#include "striclcs.h"

#define UNKNOWN_SIMD (-1)

static const char names[][8] = {"auto", "scalar", "avx2", "avx512", "neon"};

slc_row_step *slc_row_step_for(int32_t simd) {
    switch (simd) {
    case STRICLCS_SIMD_SCALAR:
        return slc_row_step_portable;
#ifdef SLC_HAS_X86_STEPS
    case STRICLCS_SIMD_AVX2:
        return __builtin_cpu_supports("avx2") ? slc_row_step_avx2 : NULL;
    case STRICLCS_SIMD_AVX512:
        return __builtin_cpu_supports("avx512f") ? slc_row_step_avx512 : NULL;
#endif
#ifdef SLC_HAS_NEON_STEP
    case STRICLCS_SIMD_NEON:
        return slc_row_step_neon;
#endif
    default:
        return NULL;
    }
}

static int32_t from_environment(void) {
    const char *name = getenv("STRICLCS_SIMD");
    if (!name || name[0] == '\0') {
        return STRICLCS_SIMD_AUTO;
    }
    for (int32_t simd = STRICLCS_SIMD_AUTO; simd <= STRICLCS_SIMD_NEON; simd++) {
        if (strcmp(name, names[simd]) == 0) {
            return simd;
        }
    }
    return UNKNOWN_SIMD;
}

int32_t slc_choose_simd(int32_t requested) {
    int32_t simd = requested == STRICLCS_SIMD_AUTO ? from_environment() : requested;
    if (simd == STRICLCS_SIMD_AUTO) {
        for (simd = STRICLCS_SIMD_NEON; !slc_row_step_for(simd); simd--) {
        }
    }
    return simd;
}

const char *striclcs_simd_name(int32_t simd) {
    const int32_t chosen = slc_choose_simd(simd);
    return slc_row_step_for(chosen) ? names[chosen] : NULL;
}
