#include "../base/features.h"

#include "dispatch.h"

#include <stdlib.h>
#include <string.h>

#include "../base/targets.h"
#include "../striclcs.h"
#include "avx2.h"
#include "avx512.h"
#include "neon.h"
#include "portable.h"

#ifdef _WIN32
#include <windows.h>
/* PF_AVX2_INSTRUCTIONS_AVAILABLE and PF_AVX512F_INSTRUCTIONS_AVAILABLE, which older SDKs lack. */
#define HAS_AVX2 IsProcessorFeaturePresent(40)
#define HAS_AVX512 IsProcessorFeaturePresent(41)
#else
#define HAS_AVX2 __builtin_cpu_supports("avx2")
#define HAS_AVX512 __builtin_cpu_supports("avx512f")
#endif

#define UNKNOWN_SIMD (-1)

static const char simd_names[][8] = {"auto", "scalar", "avx2", "avx512", "neon"};

slc_row_step *slc_row_step_for(int32_t simd) {
    switch (simd) {
    case STRICLCS_SIMD_SCALAR:
        return slc_row_step_portable;
#ifdef SLC_HAS_X86_STEPS
    case STRICLCS_SIMD_AVX2:
        return HAS_AVX2 ? slc_row_step_avx2 : NULL;
    case STRICLCS_SIMD_AVX512:
        return HAS_AVX512 ? slc_row_step_avx512 : NULL;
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
        if (strcmp(name, simd_names[simd]) == 0) {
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

const char *slc_simd_name(int32_t simd) { return simd_names[simd]; }
