/* The bit-parallel step of the indel distance (Hyyro, Pinzon and Shinohara, 2005).
 *
 * D(i, j) is D(i - 1, j - 1) on a match, and otherwise 1 + min(D(i - 1, j), D(i, j - 1)). A
 * column of D is held as its differences: `up` has bit i where row i + 1 is one more than row i,
 * and `down` where it is one less. A word's top bit holds no row, so that it can receive the
 * carries. No bit, the top one included, may be set in both `up` and `down`. */
#ifndef SLC_FIND_INDEL_STEP_H
#define SLC_FIND_INDEL_STEP_H

/* Takes one word of a column through a symbol whose mask is `match`. `fall` or `rise` comes in as 1
 * if the row above the word falls or rises with this symbol. Each goes out with its top bit set if
 * the word's last row does. This is a macro so that words and vectors of words share it. */
#define SLC_INDEL_STEP(type, up, down, match, fall, rise)                                          \
    do {                                                                                           \
        const type hits_ = (up) & (match);                                                         \
        const type stay_ = (up) ^ hits_;                                                           \
        const type held_ = (match) | (down);                                                       \
        (fall) = ((up) + hits_ + (fall)) ^ stay_;                                                  \
        const type start_ = (down) | ~((match) | (up) | (fall));                                   \
        (rise) = ((stay_ | start_) + start_ + (rise)) ^ stay_;                                     \
        (up) = (fall) | stay_ | ~(held_ | (rise));                                                 \
        (down) = (rise)&held_;                                                                     \
    } while (0)

#endif
