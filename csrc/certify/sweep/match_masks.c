#include "match_masks.h"

#include "../definitions/symbol.h"

/*@ requires Readable(text);
    terminates \true;
    assigns \nothing; */
static bool passes_a_byte(striclcs_sequence text) {
    /*@ loop invariant 0 <= x <= text.length;
        loop assigns x;
        loop variant text.length - x; */
    for (int32_t x = 0; text.width > 1 && x < (int32_t)text.length; x++) {
        if (slc_read_symbol(text, x) > 0xFF) {
            return true;
        }
    }
    return false;
}

slc_marks slc_name_masks(slc_texts t, uint16_t *names) {
    const int32_t levels = passes_a_byte(t.a) || passes_a_byte(t.b) ? 4 : 1;
    int32_t count = 1; /* mask 0 stays clear, for the bytes that B lacks */
    /*@ loop invariant 0 <= x <= SLC_NAMES;
        loop assigns x, names[0 .. SLC_NAMES - 1];
        loop variant SLC_NAMES - x; */
    for (int32_t x = 0; x < SLC_NAMES; x++) {
        names[x] = 0;
    }
    /*@ loop invariant 0 <= level <= levels && 0 < count <= SLC_NAMES + 1;
        loop assigns level, count, names[0 .. SLC_NAMES - 1];
        loop variant levels - level; */
    for (int32_t level = 0; level < levels; level++) {
        /*@ loop invariant 0 <= x <= t.n && 0 < count <= SLC_NAMES + 1;
            loop assigns x, count, names[0 .. SLC_NAMES - 1];
            loop variant t.n - x; */
        for (int32_t x = 0; x < t.n; x++) {
            const int32_t index = slc_name_index(slc_read_symbol(t.b, x), level);
            if (names[index] == 0 && count <= SLC_NAMES) {
                names[index] = (uint16_t)count++;
            }
        }
    }
    const slc_marks k = {names, NULL, count, t.words, levels};
    return k;
}

/*@ requires 0 <= k < 64;
    terminates \true;
    assigns \nothing;
    ensures set: Bit(\result, k);
    ensures kept: \forall integer q; 0 <= q < 64 && Bit(x, q) ==> Bit(\result, q); */
static inline uint64_t with_mark(uint64_t x, int32_t k) { return x | (1ULL << k); }

/*@ requires 0 <= home && 0 <= j && home + j / 64 < Size(own) <= SLC_MOST_ITEMS;
    requires \valid(bits + (0 .. Size(own) - 1));
    terminates \true;
    assigns bits[0 .. Size(own) - 1];
    ensures set: IsMarked(bits, home, j);
    ensures kept: \forall integer h, x; 0 <= x && \old(IsMarked(bits, h, x)) ==>
        IsMarked(bits, h, x); */
static inline void mark_column(int64_t *bits, int64_t home,
                               int32_t j) /*@ ghost (slc_marks own) */ {
    const int64_t at = home + j / 64;
    bits[at] = slc_stored(with_mark((uint64_t)bits[at], j % 64));
    /*@ assert kept: \forall integer q, k; 0 <= k < 64 && Bit((uint64_t)\at(bits[q], Pre), k) ==>
            Bit((uint64_t)bits[q], k); */
}

/*@ requires AreTexts(t) && AreMarks(k) && k.words == t.words && 0 <= level < 4;
    requires \valid(k.bits + (0 .. Size(k) - 1));
    terminates \true;
    assigns k.bits[0 .. Size(k) - 1];
    ensures set: Marks(k, t, back, level, t.n);
    ensures kept: \forall integer h, x; 0 <= x && \old(IsMarked(k.bits, h, x)) ==>
        IsMarked(k.bits, h, x); */
static void mark_level(slc_marks k, slc_texts t, bool back, int32_t level) {
    /*@ loop invariant 0 <= j <= t.n;
        loop invariant set: Marks(k, t, back, level, j);
        loop invariant kept: \forall integer h, x; 0 <= x && \at(IsMarked(k.bits, h, x), Pre) ==>
            IsMarked(k.bits, h, x);
        loop assigns j, k.bits[0 .. Size(k) - 1];
        loop variant t.n - j; */
    for (int32_t j = 0; j < t.n; j++) {
        const int64_t home = slc_home_of(k, slc_read_symbol(t.b, j), level);
        mark_column(k.bits, home, back ? 64 * t.words - 1 - j : j) /*@ ghost (k) */;
        /*@ assert old: Marks(k, t, back, level, j); */
    }
}

void slc_mark_columns(slc_marks k, slc_texts t, bool back) {
    const int64_t size = slc_mask_words(k.count, k.words);
    /*@ loop invariant 0 <= at <= size;
        loop assigns at, k.bits[0 .. Size(k) - 1];
        loop variant size - at; */
    for (int64_t at = 0; at < size; at++) {
        k.bits[at] = 0;
    }
    /*@ loop invariant 0 <= level <= k.levels;
        loop invariant \forall integer done; 0 <= done < level ==> Marks(k, t, back, done, t.n);
        loop assigns level, k.bits[0 .. Size(k) - 1];
        loop variant k.levels - level; */
    for (int32_t level = 0; level < k.levels; level++) {
        mark_level(k, t, back, level);
    }
}

/*@ ghost
  void slc_lemma_homes(slc_marks k) {
    /@ loop invariant 0 <= last < k.count;
       loop invariant \forall integer name; 0 <= name <= last ==>
           0 <= Times(name, k.words) <= Times(last, k.words);
       loop assigns last;
       loop variant k.count - last; @/
    for (int32_t last = 0; last + 1 < k.count; last++) {
      /@ assert Times(last + 1, k.words) == Times(last, k.words) + k.words; @/
    }
    /@ assert Size(k) == Times(k.count - 1, k.words) + k.words && Times(0, k.words) == 0; @/
  }
*/
