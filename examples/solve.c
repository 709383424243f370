/* Usage: solve A B PATTERN
 *
 *     cc solve.c $(pkg-config --cflags --libs striclcs) -o solve
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <striclcs.h>

static striclcs_sequence bytes_of(const char *text) {
    const striclcs_sequence sequence = {text, strlen(text), 1};
    return sequence;
}

int main(int argc, char **argv) {
    if (argc != 4) {
        (void)fprintf(stderr, "usage: solve A B PATTERN\n");
        return 2;
    }
    const striclcs_sequence a = bytes_of(argv[1]);
    const striclcs_sequence b = bytes_of(argv[2]);
    const striclcs_sequence pattern = bytes_of(argv[3]);

    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.max_memory = (size_t)64 << 20;

    /* A solution is no longer than A. If malloc fails, the library reports the null pointer. */
    int32_t *in_a = (int32_t *)malloc((a.length + 1) * sizeof *in_a);
    int32_t *in_b = (int32_t *)malloc((a.length + 1) * sizeof *in_b);
    striclcs_match match;
    const striclcs_status status = striclcs_solve(&a, &b, &pattern, &options, &match, in_a, in_b);

    if (status != STRICLCS_OK) {
        (void)fprintf(stderr, "solve: %s\n", striclcs_status_message(status));
    } else if (match.length < 0) {
        printf("no solution\n");
    } else {
        printf("%d ", (int)match.length);
        for (int32_t k = 0; k < match.length; k++) {
            putchar(argv[1][in_a[k]]);
        }
        putchar('\n');
    }
    free(in_a);
    free(in_b);
    return status != STRICLCS_OK ? 2 : match.length < 0;
}
