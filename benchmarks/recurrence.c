/* The baseline for the four constraints: the plain O(m n r) recurrence, in two rows. A cell has a
 * length for each state of the pattern's automaton. */
#include <stdlib.h>
#include <string.h>

#define IMPOSSIBLE (-(1 << 30))

static int larger(int x, int y) { return x > y ? x : y; }

static int next_state(const char *p, int r, int is_substring, int q, char symbol) {
    if (q == r || !is_substring) {
        return q + (q < r && p[q] == symbol);
    }
    int k = q + 1;
    while (k > 0 && (p[k - 1] != symbol || memcmp(p, p + q - k + 1, (size_t)k - 1) != 0)) {
        k--;
    }
    return k;
}

int constrained_lcs(const char *a, const char *b, const char *p, int is_substring, int includes) {
    const size_t n = strlen(b);
    const int r = (int)strlen(p);
    const size_t states = (size_t)r + 1;
    int *const block = malloc((2 * (n + 1) + 1) * states * sizeof *block);
    int *above = block;
    int *row = above + (n + 1) * states;
    int *const moves = row + (n + 1) * states;
    for (size_t k = 0; k < (n + 1) * states; k++) {
        above[k] = row[k] = k % states ? IMPOSSIBLE : 0;
    }
    for (; *a; a++) {
        int *const older = above;
        above = row;
        row = older;
        for (int q = 0; q <= r; q++) {
            moves[q] = next_state(p, r, is_substring, q, *a);
        }
        for (size_t j = 1; j <= n; j++) {
            int *const cell = row + j * states;
            for (size_t q = 0; q < states; q++) {
                cell[q] = larger(above[j * states + q], row[(j - 1) * states + q]);
            }
            for (size_t q = 0; *a == b[j - 1] && q < states; q++) {
                cell[moves[q]] = larger(cell[moves[q]], above[(j - 1) * states + q] + 1);
            }
        }
    }
    int best = -1;
    for (int q = includes ? r : 0; q < r + includes; q++) {
        best = larger(best, row[n * states + (size_t)q]);
    }
    free(block);
    return best;
}
