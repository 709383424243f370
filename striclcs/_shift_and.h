/* The search for a run of up to 64 classes of bytes, by the shift-and method. */
#include "striclcs.h"

/* Bit k of classes[byte] says that the byte may stand k-th. `out` needs room for `length`
 * intervals. Returns how many it wrote. */
static size_t find_classes(const uint8_t *text, int32_t length, const uint64_t *classes,
                           int32_t width, striclcs_interval *out) {
    const uint64_t whole = (uint64_t)1 << (width - 1);
    uint64_t matched = 0;
    size_t count = 0;
    for (int32_t end = 1; end <= length; end++) {
        matched = (2 * matched + 1) & classes[text[end - 1]];
        if (matched & whole) {
            out[count].begin = end - width;
            out[count++].end = end;
        }
    }
    return count;
}
