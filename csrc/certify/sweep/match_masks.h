/* Match masks: for each symbol of A, the columns of B that may hold it.
 *
 * Every byte of a symbol selects a mask, and the symbol's columns are the AND of those masks. So
 * any alphabet needs at most 1,025 masks. The table that selects them, `names`, is not proved
 * right: a wrong entry only marks more columns. Bits are only ever set, so the proof need not know
 * that the masks are apart, or that they start clear. */
#ifndef SLC_CERTIFY_SWEEP_MATCH_MASKS_H
#define SLC_CERTIFY_SWEEP_MATCH_MASKS_H

#include "texts.h"
#include "word.h"

#define SLC_NAMES 1024 /* entries of `names`: 256 values for each of a symbol's 4 bytes */

typedef struct {
    const uint16_t *names;
    int64_t *bits;
    int32_t count, words;
    int32_t levels; /* how many bytes of a symbol are read: 1 or 4 */
} slc_marks;

/*@
predicate AreMarks(slc_marks k) =
    \valid_read(k.names + (0 .. SLC_NAMES - 1)) && 0 < k.count <= SLC_NAMES + 1 &&
    0 < k.words <= STRICLCS_MAX_LENGTH && (k.levels == 1 || k.levels == 4);

logic integer Digit(integer symbol, integer level) =
    (level == 0 ? symbol : level == 1 ? symbol / 0x100
     : level == 2 ? symbol / 0x10000 : symbol / 0x1000000) % 0x100;

// Home is the index in `bits` of the mask for one byte of a symbol. It is recursive in form only,
// so that the provers match on it.
logic integer Home(slc_marks k, integer symbol, integer level) =
    level < 0 ? Home(k, symbol, 0)
    : \let name = k.names[0x100 * level + Digit(symbol, level)];
      name < k.count ? Times(name, k.words) : 0;

logic integer Size(slc_marks k) = Times(k.count, k.words);

predicate IsMarked(int64_t *bits, integer home, integer j) =
    Bit((uint64_t)bits[home + j / 64], j % 64);

predicate Marks(slc_marks k, slc_texts t, integer back, integer level, integer upto) =
    \forall integer x; 0 <= x < upto ==>
        IsMarked(k.bits, Home(k, Symbol(t.b, x), level), InB(t, back, x));

predicate MarksAll(slc_marks k, slc_texts t, integer back) =
    \forall integer level; 0 <= level < k.levels ==> Marks(k, t, back, level, t.n);

predicate SameMasks{Old, New}(slc_marks k) =
    \forall integer q; 0 <= q < Size(k) ==> \at(k.bits[q], Old) == \at(k.bits[q], New);

predicate AreHomesInside(slc_marks k) =
    \forall integer symbol, level; 0 <= level ==> 0 <= Home(k, symbol, level) <= Size(k) - k.words;

lemma mark_stays{Old, New}: \forall slc_marks k, integer home, j;
    SameMasks{Old, New}(k) && 0 <= home <= Size(k) - k.words && 0 <= j < 64 * k.words &&
    IsMarked{Old}(k.bits, home, j) ==> IsMarked{New}(k.bits, home, j);
*/

/*@ ghost
  /@ requires AreMarks(k);
     terminates \true;
     assigns \nothing;
     ensures AreHomesInside(k); @/
  void slc_lemma_homes(slc_marks k);
*/

/*@ requires 0 <= count <= SLC_NAMES + 1 && 0 <= words <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns \nothing;
    ensures \result == Times(count, words) && 0 <= \result <= (SLC_NAMES + 1) * words; */
static inline int64_t slc_mask_words(int32_t count, int32_t words) {
    return (int64_t)count * words;
}

/*@ requires 0 <= level < 4;
    terminates \true;
    assigns \nothing;
    ensures \result == 0x100 * level + Digit(symbol, level) && 0 <= \result < SLC_NAMES; */
static inline int32_t slc_name_index(uint32_t symbol, int32_t level) {
    const uint32_t upper = level == 0   ? symbol
                           : level == 1 ? symbol / 0x100
                           : level == 2 ? symbol / 0x10000
                                        : symbol / 0x1000000;
    return 0x100 * level + (int32_t)(upper % 0x100);
}

/*@ requires AreMarks(k) && 0 <= level < 4;
    terminates \true;
    assigns \nothing;
    ensures home: \result == Home(k, symbol, level);
    ensures inside: 0 <= \result && \result + k.words <= Size(k) <= SLC_MOST_ITEMS / 2; */
static inline int64_t slc_home_of(slc_marks k, uint32_t symbol, int32_t level) {
    const int32_t name = k.names[slc_name_index(symbol, level)];
    /*@ assert last: name < k.count ==> name * k.words <= (k.count - 1) * k.words; */
    /*@ assert size: k.words <= k.count * k.words <= (SLC_NAMES + 1) * k.words; */
    return name < k.count ? slc_mask_words(name, k.words) : 0;
}

/* Gives a mask number to each byte value that occurs in B. The result's `bits` are still NULL. */
/*@ requires AreTexts(t) && \valid(names + (0 .. SLC_NAMES - 1));
    terminates \true;
    assigns names[0 .. SLC_NAMES - 1];
    ensures AreMarks(\result) && \result.words == t.words; */
slc_marks slc_name_masks(slc_texts t, uint16_t *names);

/*@ requires AreTexts(t) && AreMarks(k) && k.words == t.words;
    requires \valid(k.bits + (0 .. Size(k) - 1));
    terminates \true;
    assigns k.bits[0 .. Size(k) - 1];
    ensures MarksAll(k, t, back); */
void slc_mark_columns(slc_marks k, slc_texts t, bool back);

#endif
