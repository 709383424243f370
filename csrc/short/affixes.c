#include "affixes.h"

#include "../base/runs.h"

static bool holds_pattern(const slc_text *text, int32_t begin, int32_t end,
                          const slc_text *pattern) {
    const striclcs_interval affix = {begin, end};
    int64_t allowance = SLC_SEARCHED_PER_SYMBOL * (int64_t)(end - begin);
    return end - begin >= pattern->length &&
           slc_find_substring(text, affix, pattern, &allowance) >= 0;
}

int32_t slc_strip_affixes(slc_text *a, slc_text *b, slc_text *pattern, size_t max_span) {
    const int32_t shorter = slc_min(a->length, b->length);
    const int32_t prefix = slc_common_run(a, 0, b, 0, shorter);
    const int32_t suffix = slc_common_suffix(a, b, shorter - prefix);
    if (pattern->length > 0 && ((size_t)pattern->length > max_span ||
                                !(holds_pattern(a, 0, prefix, pattern) ||
                                  holds_pattern(a, a->length - suffix, a->length, pattern)))) {
        return 0;
    }
    *a = slc_slice(a, prefix, a->length - suffix);
    *b = slc_slice(b, prefix, b->length - suffix);
    pattern->length = 0;
    return prefix + suffix;
}
