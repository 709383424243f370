#include "listings.h"

#include <string.h>

void take_bytes(const char *text, const int32_t *positions, size_t count, char *out) {
    for (size_t k = 0; k < count; k++) {
        out[k] = text[positions[k]];
    }
}

static char *put_number(char *out, int32_t number) {
    char *end = out + 1;
    for (int32_t rest = number / 10; rest > 0; rest /= 10) {
        end++;
    }
    for (char *digit = end; digit > out; number /= 10) {
        *--digit = (char)('0' + number % 10);
    }
    return end;
}

size_t list_positions(const int32_t *positions, size_t count, char *out) {
    char *end = out;
    char item[12] = {0};
    size_t size = 0;
    for (size_t k = 0; k < count; k++) {
        /* Most positions differ from the one before in the last digit alone. */
        if (k > 0 && positions[k] - 1 == positions[k - 1] && item[size - 3] < '9') {
            item[size - 3]++;
        } else {
            size = (size_t)(put_number(item, positions[k]) - item) + 2;
            item[size - 2] = ',';
            item[size - 1] = ' ';
        }
        memcpy(end, item, sizeof item);
        end += size;
    }
    return (size_t)(end - out);
}

static char *put_operation(char *out, int32_t count, char operation) {
    if (count > 0) {
        out = put_number(out, count);
        *out++ = operation;
    }
    return out;
}

size_t list_cigar(const int32_t *in_a, const int32_t *in_b, size_t count, int32_t m, int32_t n,
                  char *out) {
    char *end = out;
    int32_t i = 0;
    int32_t j = 0;
    for (size_t k = 0; k < count;) {
        end = put_operation(put_operation(end, in_a[k] - i, 'D'), in_b[k] - j, 'I');
        const size_t first = k;
        for (i = in_a[k], j = in_b[k]; k < count && in_a[k] == i && in_b[k] == j; k++) {
            i++;
            j++;
        }
        end = put_operation(end, (int32_t)(k - first), '=');
    }
    return (size_t)(put_operation(put_operation(end, m - i, 'D'), n - j, 'I') - out);
}
