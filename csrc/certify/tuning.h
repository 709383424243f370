/* The certifier's thresholds. Each changes its speed or its memory, never a verdict. */
#ifndef SLC_CERTIFY_TUNING_H
#define SLC_CERTIFY_TUNING_H

/* A cell of the diagonals costs about this many word steps, and so does this much of a row's own
 * work. The cheaper of the two methods goes first. */
#define SLC_STEPS_PER_DIAGONAL_CELL 3
#define SLC_STEPS_PER_CHECKED_ROW 8

/* On periodic texts many diagonals slide far. They give up after this many passes over both. */
#define SLC_MOST_SLIDING_PASSES 16

/* Checkpoints are at least this many rows apart: closer ones cost more than the band gains. */
#define SLC_LEAST_CHECKPOINT_STRIDE 32

/* Checkpoints may take this many words for each symbol of the texts, and this many besides. */
#define SLC_CHECKPOINT_WORDS_PER_SYMBOL 1
#define SLC_CHECKPOINT_WORDS 400000

/* A table for sites to avoid is first tried in the small size, which holds some dozens of enzymes.
 * The large one holds more than the engine's limit on states allows. */
#define SLC_SMALL_TABLE_WORDS 8192
#define SLC_LARGE_TABLE_WORDS 0x8000000

#endif
