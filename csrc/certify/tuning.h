/* The certifier's thresholds, which change its speed or its memory but never a verdict. */
#ifndef SLC_CERTIFY_TUNING_H
#define SLC_CERTIFY_TUNING_H

/* Costs in bit-parallel word steps: one cell of the diagonal method, and the fixed work for each
 * row of a sweep. The diagonals are tried first only if they look cheaper than the sweep. */
#define SLC_STEPS_PER_DIAGONAL_CELL 3
#define SLC_STEPS_PER_CHECKED_ROW 8

/* On periodic texts many diagonals slide far, so the diagonal method gives up once it has slid past
 * this many times m + n symbols. */
#define SLC_MOST_SLIDING_PASSES 16

/* Checkpoints are at least this many rows apart: closer ones cost more than the band gains. */
#define SLC_LEAST_CHECKPOINT_STRIDE 32

/* Checkpoints may take the first number of words for each symbol of A and B, plus the second. */
#define SLC_CHECKPOINT_WORDS_PER_SYMBOL 1
#define SLC_CHECKPOINT_WORDS 400000

/* The table of the automaton for sites is first tried in the small size, which holds some dozens of
 * enzymes. The large size holds more states than the engine allows. */
#define SLC_SMALL_TABLE_WORDS 8192
#define SLC_LARGE_TABLE_WORDS 0x8000000

#endif
