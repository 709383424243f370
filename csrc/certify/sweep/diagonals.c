#include "diagonals.h"

#include "../definitions/symbol.h"

/*@
// Any prefix of the rival that is longer than f skips more than x symbols of A or y of B.
predicate IsStuck(integer f, integer x, integer y) =
    \forall integer u; f < u <= K ==> Place(0, u) - u > x || Place(1, u) - u > y;

predicate SkipsRise(integer side) =
    \forall integer u, v; 0 <= u <= v <= K ==> Place(side, u) - u <= Place(side, v) - v;

predicate Skips(slc_texts t) =
    Rivals(t) && HasRoom(0, t.m) && HasRoom(1, t.n) && SkipsRise(0) && SkipsRise(1);
*/

/*@ ghost
  /@ requires 0 <= length <= STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures InOrder(side, length) && K <= length ==> SkipsRise(side); @/
  static void lemma_skips(int side, int32_t length) {
    /@ loop invariant 0 <= k <= length;
       loop invariant InOrder(side, length) ==> \forall integer u, v;
           0 <= u <= v <= K && v <= k ==> Place(side, u) - u <= Place(side, v) - v;
       loop assigns k;
       loop variant length - k; @/
    for (int32_t k = 0; k < length; k++) {
      /@ assert InOrder(side, length) && k < K ==> Place(side, k) < Place(side, k + 1); @/
    }
  }
*/

/*@ requires \valid_read(p + (0 .. 7));
    terminates \true;
    assigns \nothing; */
static inline uint64_t eight_bytes(const char *p) {
    return (uint64_t)(unsigned char)p[0] | (uint64_t)(unsigned char)p[1] << 8 |
           (uint64_t)(unsigned char)p[2] << 16 | (uint64_t)(unsigned char)p[3] << 24 |
           (uint64_t)(unsigned char)p[4] << 32 | (uint64_t)(unsigned char)p[5] << 40 |
           (uint64_t)(unsigned char)p[6] << 48 | (uint64_t)(unsigned char)p[7] << 56;
}

/*@ terminates \true;
    assigns \nothing; */
static inline uint64_t clear_low_bytes(uint64_t x) {
    const uint64_t ones = 0x0101010101010101;
    return ((((x - 1) & ~x) >> 7) & ones) * ones >> 56;
}

/* Guesses how many of the next `most` bytes agree. Only the result's range is proved. */
/*@ requires 0 <= most && \valid_read(p + (0 .. most - 1)) && \valid_read(q + (0 .. most - 1));
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= most; */
static inline int32_t guess_run(const char *p, const char *q, int32_t most) {
    int32_t run = 0;
    /*@ loop invariant 0 <= run <= most;
        loop assigns run;
        loop variant most - run; */
    for (; most - run >= 8; run += 8) {
        const uint64_t differ = eight_bytes(p + run) ^ eight_bytes(q + run);
        if (differ != 0) {
            return run + (int32_t)(clear_low_bytes(differ) % 8);
        }
    }
    return run;
}

/*@ requires AreTexts(t) && 0 <= f < t.goal && 0 <= x <= t.m - t.goal && 0 <= y <= t.n - t.goal;
    requires near: Skips(t) ==> IsStuck(f, x - 1, y) && IsStuck(f, x, y - 1);
    terminates \true;
    assigns \nothing;
    ensures range: f <= \result <= t.goal;
    ensures stuck: Skips(t) && \result < t.goal ==> IsStuck(\result, x, y); */
static inline int32_t slide_down(slc_texts t, int32_t f, int32_t x, int32_t y) {
    int32_t g = f;
    if (t.a.width == 1 && t.b.width == 1) {
        g += guess_run((const char *)t.a.data + (f + x), (const char *)t.b.data + (f + y),
                       t.goal - f);
    }
    /*@ loop invariant f <= g <= t.goal;
        loop assigns g;
        loop variant t.goal - g; */
    while (g < t.goal && slc_read_symbol(t.a, g + x) == slc_read_symbol(t.b, g + y)) {
        g++;
    }
    /*@ assert unlike: g < t.goal ==> Symbol(t.a, g + x) != Symbol(t.b, g + y); */
    /*@ assert same: Skips(t) && g < t.goal ==>
            Symbol(t.a, Place(0, g + 1) - 1) == Symbol(t.b, Place(1, g + 1) - 1); */
    /*@ assert differ: Skips(t) && g < t.goal ==>
            Place(0, g + 1) != g + 1 + x || Place(1, g + 1) != g + 1 + y; */
    /*@ assert next: Skips(t) && g < t.goal ==>
            Place(0, g + 1) - (g + 1) > x || Place(1, g + 1) - (g + 1) > y; */
    return g;
}

/*@
predicate AreShort(int64_t *far, slc_texts t) =
    \forall integer q; 0 <= q <= t.n - t.goal + 1 ==> 0 <= far[q] < t.goal;

// far[y + 1] holds cell (d - 1 - y, y), and the rival cannot get past any of those cells.
predicate AreStuck(int64_t *far, slc_texts t, integer d) =
    \forall integer q; 0 <= q <= t.n - t.goal + 1 && d - q <= t.m - t.goal ==>
        IsStuck(far[q], d - q, q - 1);
*/

/* Computes the cells with x + y = d. Returns what is left of the budget, or -1 if the budget runs
 * out or a cell reaches the goal. */
/*@ requires AreTexts(t) && \valid(far + (0 .. t.n - t.goal + 1)) && AreShort(far, t);
    requires 0 <= d <= t.m + t.n - 2 * t.goal && 0 <= budget;
    requires stuck: Skips(t) ==> AreStuck(far, t, d);
    terminates \true;
    assigns far[0 .. t.n - t.goal + 1];
    ensures range: \result >= 0 ==> AreShort(far, t);
    ensures stuck: \result >= 0 && Skips(t) ==> AreStuck(far, t, d + 1); */
static int64_t next_diagonals(slc_texts t, int64_t *far, int32_t d, int64_t budget) {
    const int32_t low = d > t.m - t.goal ? d - (t.m - t.goal) : 0;
    int64_t spare = budget;
    /*@ loop invariant low - 1 <= y <= t.n - t.goal && y <= d && 0 <= spare;
        loop invariant range: AreShort(far, t);
        loop invariant waiting: Skips(t) ==> \forall integer q;
            low <= q <= y + 1 ==> IsStuck(far[q], d - q, q - 1);
        loop invariant done: Skips(t) ==> \forall integer q;
            y + 1 < q <= t.n - t.goal + 1 ==> IsStuck(far[q], d + 1 - q, q - 1);
        loop assigns y, spare, far[0 .. t.n - t.goal + 1];
        loop variant y; */
    for (int32_t y = d < t.n - t.goal ? d : t.n - t.goal; y >= low; y--) {
        const int32_t above = (int32_t)far[y + 1];
        const int32_t left = (int32_t)far[y];
        const int32_t start = above > left ? above : left;
        /*@ assert cells: above == far[y + 1] && left == far[y]; */
        /*@ assert near: Skips(t) ==>
                IsStuck(above, d - y - 1, y) && IsStuck(left, d - y, y - 1); */
        const int32_t f = slide_down(t, start, d - y, y);
        spare -= f - start;
        if (f >= t.goal || spare < 0) {
            return -1;
        }
        far[y + 1] = f;
    }
    return spare;
}

striclcs_status slc_rule_out_by_diagonals(slc_texts t, int64_t *far, int64_t budget) {
    const int32_t most_y = t.n - t.goal;
    int64_t spare = budget;
    /*@ ghost slc_lemma_room(0, t.m); slc_lemma_room(1, t.n);
        lemma_skips(0, t.m); lemma_skips(1, t.n); */
    /*@ assert skips: Rivals(t) ==> Skips(t); */
    /*@ loop invariant 0 <= k <= most_y + 2;
        loop invariant \forall integer q; 0 <= q < k ==> far[q] == 0;
        loop assigns k, far[0 .. most_y + 1];
        loop variant most_y + 2 - k; */
    for (int32_t k = 0; k <= most_y + 1; k++) {
        far[k] = 0;
    }
    /*@ loop invariant 0 <= d <= t.m + t.n - 2 * t.goal + 1 && 0 <= spare;
        loop invariant range: AreShort(far, t);
        loop invariant stuck: Skips(t) ==> AreStuck(far, t, d);
        loop assigns d, spare, far[0 .. most_y + 1];
        loop variant t.m + t.n - d; */
    for (int32_t d = 0; d <= t.m + t.n - 2 * t.goal; d++) {
        spare = next_diagonals(t, far, d, spare);
        if (spare < 0) {
            return STRICLCS_NOT_LONGEST;
        }
        if (!slc_host_goes_on(t.options, SLC_FIRST_LOOK, d, most_y, 0, 1)) {
            return STRICLCS_CANCELLED;
        }
    }
    /*@ assert last: Skips(t) ==> IsStuck(far[most_y + 1], t.m - t.goal, most_y); */
    /*@ assert short: far[most_y + 1] < t.goal; */
    /*@ assert room: Skips(t) ==> Place(0, K) - K <= t.m - t.goal && Place(1, K) - K <= most_y; */
    return STRICLCS_OK;
}
