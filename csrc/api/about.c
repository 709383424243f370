/* The public functions that describe the library. */
#include "../rows/dispatch.h"
#include "../striclcs.h"

const char *striclcs_version(void) { return STRICLCS_VERSION; }

const char *striclcs_status_message(striclcs_status status) {
    switch (status) {
    case STRICLCS_OK:
        return "success";
    case STRICLCS_INVALID_ARGUMENT:
        return "a null pointer, a symbol width other than 1 or 4, or an index out of range";
    case STRICLCS_INVALID_OPTION:
        return "an invalid option; start from STRICLCS_OPTIONS_INIT";
    case STRICLCS_TOO_LONG:
        return "a sequence is longer than the limit of 268,435,456 symbols";
    case STRICLCS_OUT_OF_MEMORY:
        return "out of memory";
    case STRICLCS_MEMORY_LIMIT:
        return "the memory limit is too small";
    case STRICLCS_CANCELLED:
        return "cancelled by the progress callback";
    case STRICLCS_UNSUPPORTED_SIMD:
        return "the SIMD path asked for is unknown, or cannot run here";
    case STRICLCS_INVALID_WITNESS:
        return "the witness is not a valid solution";
    case STRICLCS_NOT_LONGEST:
        return "a longer solution exists";
    case STRICLCS_TOO_MANY_STATES:
        return "the sites to avoid need an automaton past the limit of 65,536 states";
    default:
        return "unknown status";
    }
}

const char *striclcs_simd_name(int32_t simd) {
    const int32_t chosen = slc_choose_simd(simd);
    return slc_row_step_for(chosen) ? slc_simd_name(chosen) : NULL;
}
