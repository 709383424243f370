/* The inputs that all the cell-by-cell passes share, and the band that they keep to. A solution
 * that reaches the goal stays within a band of diagonals (Ukkonen, 1985), and within the
 * forward-backward band if there is one, so no other cell is computed. */
#ifndef SLC_CERTIFY_SWEEP_INSTANCE_H
#define SLC_CERTIFY_SWEEP_INSTANCE_H

#include "pattern_starts.h"
#include "texts.h"

/* The score of a cell with no solution: so low that no run of matches lifts it to 0. */
#define SLC_UNSOLVED (-2 * STRICLCS_MAX_LENGTH)

typedef struct {
    const uint32_t *lows, *highs; /* the band's edges in each row; NULL if there is no band */
    slc_room room;
} slc_confines;

typedef struct {
    const striclcs_options *options;
    striclcs_sequence a;
    const uint32_t *b;
    const uint32_t *a_starts, *b_starts; /* from slc_find_starts; unused if r is 0 */
    const uint32_t *lows, *highs;
    int32_t m, n, r, goal;
} slc_instance;

/*@
predicate AreEdges(uint32_t *lows, uint32_t *highs, integer m) =
    lows != \null ==> \valid_read(lows + (0 .. m)) && \valid_read(highs + (0 .. m));

predicate AreConfines(slc_confines f, slc_texts t) =
    AreTexts(t) && AreEdges(f.lows, f.highs, t.m) &&
    (f.lows != \null ==> \base_addr(f.lows) == \base_addr(f.room.words) &&
                         \base_addr(f.highs) == \base_addr(f.room.words));

predicate IsConfined(slc_confines f, slc_texts t) =
    Rivals(t) && (f.lows != \null ==> IsBanded(f.lows, f.highs, t.n, t.m + 1));

predicate IsBounded(slc_instance c) =
    0 <= c.goal <= c.m <= STRICLCS_MAX_LENGTH && c.goal <= c.n <= STRICLCS_MAX_LENGTH &&
    AreEdges(c.lows, c.highs, c.m);

predicate IsSet(slc_instance c) =
    IsBounded(c) && Readable(c.a) && c.m == c.a.length && 0 <= c.r <= STRICLCS_MAX_LENGTH &&
    \valid_read(c.b + (0 .. c.n - 1)) &&
    (c.r > 0 ==> \valid_read(c.a_starts + (0 .. c.m)) && \valid_read(c.b_starts + (0 .. c.n)));

// The rival reaches the goal, and agrees with the instance's texts, band and pattern starts.
predicate Contends(slc_instance c) =
    c.goal <= K && IsSubsequence(0, c.a) && InOrder(1, c.n) &&
    (\forall integer u; 1 <= u <= K ==> c.b[Place(1, u) - 1] == Z(u)) &&
    (c.lows != \null ==> IsBanded(c.lows, c.highs, c.n, c.m + 1)) &&
    (c.r > 0 ==>
        0 <= T && T + c.r <= K && StartsLate(c.a_starts, 0, c.r) && StartsLate(c.b_starts, 1, c.r));

// Low and High are the band's edges in row i. A rival that reaches the goal skips at most m - goal
// symbols of A and n - goal of B.
logic integer Low(slc_instance c, integer i) =
    \max(c.lows == \null ? 0 : \min(c.lows[i], c.n), i - (c.m - c.goal));
logic integer High(slc_instance c, integer i) =
    \min(c.lows == \null ? c.n : \min(c.highs[i], c.n), i + (c.n - c.goal));

predicate IsInBand(slc_instance c, integer i) =
    0 <= Done(i) <= c.n && 0 <= Low(c, i) <= From(i) <= To(c.n, i) <= High(c, i) <= c.n;

predicate IsMatchAt(slc_instance c, integer i) =
    Done(i + 1) == Done(i) + 1 && From(i + 1) == To(c.n, i) + 1 &&
    c.b[To(c.n, i)] == Symbol(c.a, i) && Z(Done(i + 1)) == Symbol(c.a, i);
*/

/*@ ghost
  /@ requires IsSet(c) && 0 <= i <= c.m;
     terminates \true;
     assigns \nothing;
     ensures done: Contends(c) ==> IsDone(i);
     ensures inside: Contends(c) ==> IsInBand(c, i);
     ensures last: Contends(c) && i == c.m ==> Done(i) == K && To(c.n, i) == c.n; @/
  void slc_lemma_in_band(slc_instance c, int32_t i);

  /@ requires IsSet(c) && 0 <= i < c.m;
     terminates \true;
     assigns \nothing;
     ensures inside: Contends(c) ==> IsInBand(c, i) && IsInBand(c, i + 1) && Done(i + 1) <= K;
     ensures steps: Contends(c) ==> Done(i + 1) == Done(i) || IsMatchAt(c, i); @/
  void slc_lemma_steps(slc_instance c, int32_t i);
*/

/*@ requires IsBounded(c) && 0 <= i <= c.m;
    terminates \true;
    assigns \nothing;
    ensures band: \result == Low(c, i) && 0 <= \result <= c.n; */
static inline int32_t slc_band_low(slc_instance c, int32_t i) {
    const int32_t diagonal = i - (c.m - c.goal);
    const uint32_t edge = c.lows ? c.lows[i] : 0;
    const int32_t low = edge < (uint32_t)c.n ? (int32_t)edge : c.n;
    return low > diagonal ? low : diagonal;
}

/*@ requires IsBounded(c) && 0 <= i <= c.m;
    terminates \true;
    assigns \nothing;
    ensures band: \result == High(c, i) && 0 <= \result <= c.n; */
static inline int32_t slc_band_high(slc_instance c, int32_t i) {
    const int32_t diagonal = i + (c.n - c.goal);
    const int32_t high = c.lows && c.highs[i] < (uint32_t)c.n ? (int32_t)c.highs[i] : c.n;
    return high < diagonal ? high : diagonal;
}

/* Returns the most columns that a step from one row to the next can touch. */
/*@ requires AreConfines(f, t);
    terminates \true;
    assigns \nothing;
    ensures 0 < \result <= t.n + 1; */
int32_t slc_widest_step(slc_texts t, slc_confines f);

/*@ requires Readable(text) && \valid(copy + (0 .. text.length - 1));
    terminates \true;
    assigns copy[0 .. text.length - 1];
    ensures copy: IsCopy(copy, text); */
void slc_copy_text(striclcs_sequence text, uint32_t *copy);

/* Returns an instance with no pattern (r = 0), whose B is copied into `copy`. */
/*@ requires AreConfines(f, t) && \valid(copy + (0 .. t.n));
    requires \base_addr(copy) != \base_addr(f.room.words);
    terminates \true;
    assigns copy[0 .. t.n];
    ensures set: IsSet(\result) && \result.b == copy && \result.goal == t.goal &&
        \result.m == t.m && \result.n == t.n && \result.r == 0 &&
        \result.lows == f.lows && \result.highs == f.highs;
    ensures contends: \old(IsConfined(f, t)) ==> Contends(\result); */
slc_instance slc_plain_instance(slc_texts t, slc_confines f, uint32_t *copy);

#endif
