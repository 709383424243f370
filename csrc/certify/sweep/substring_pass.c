#include "substring_pass.h"

#include "../definitions/symbol.h"

/*@
predicate Threatens(slc_instance c) = Contends(c) && HasRoom(0, c.m) && HasRoom(1, c.n);

// First(r) is the length of the rival's shortest prefix that a row must bound: 0 for `before`,
// where r is 0, and the end of the pattern for `after`.
logic integer First(integer r) = r == 0 ? 0 : T + r;

// A cell is at least the length of each prefix of the rival that ends above it and to its left.
predicate Covers(int32_t *row, integer first, integer i, integer high) =
    \forall integer u, j; first <= u <= K && Place(0, u) <= i && 0 <= j && Place(1, u) <= j <= high
        ==> row[j] >= u;

// The cells stay small enough that no sum overflows.
predicate Capped(int32_t *row, integer n, integer r) =
    \forall integer j; 0 <= j <= n ==> row[j] <= j + (r == 0 ? 0 : 2 * STRICLCS_MAX_LENGTH);
*/

/*@ terminates \true;
    assigns \nothing;
    ensures \result == \max(x, y); */
static int32_t larger(int32_t x, int32_t y) { return x > y ? x : y; }

/* Steps the row in place by the LCS recurrence, for one symbol of A. */
/*@ requires band: 0 <= low <= high <= n <= STRICLCS_MAX_LENGTH;
    requires memory: \valid(row + (0 .. n)) && \valid_read(b + (0 .. n - 1));
    requires capped: Capped(row, n, r);
    terminates \true;
    assigns row[0 .. n];
    ensures capped: Capped(row, n, r);
    ensures kept: \forall integer j; 0 <= j <= n ==> row[j] >= \old(row[j]);
    ensures matched: \forall integer x, j; low <= x < j <= high && b[x] == symbol ==>
        row[j] > \old(row[x]); */
static void step_cells(int32_t *row, const uint32_t *b, uint32_t symbol, int32_t low, int32_t high)
/*@ ghost (int32_t n, int32_t r) */ {
    int32_t diagonal = row[low];
    int32_t left = diagonal;
    /*@ loop invariant band: low <= k <= high && left == row[k];
        loop invariant diagonal: \let q = k; diagonal == \at(row[q], Pre);
        loop invariant capped: Capped(row, n, r);
        loop invariant waiting: \forall integer j; k < j <= n ==> row[j] == \at(row[j], Pre);
        loop invariant kept: \forall integer j; 0 <= j <= n ==> row[j] >= \at(row[j], Pre);
        loop invariant matched: \forall integer x, j; low <= x < j <= k && b[x] == symbol ==>
            row[j] > \at(row[x], Pre);
        loop assigns k, diagonal, left, row[0 .. n];
        loop variant high - k; */
    for (int32_t k = low; k < high; k++) {
        const int32_t above = row[k + 1];
        left = larger(left, larger(above, diagonal + (b[k] == symbol)));
        row[k + 1] = left;
        diagonal = above;
    }
}

/* A lemma: the rival's matches up to row i, and its match in the next row, lie in the band. */
/*@ ghost
  /@ requires IsSet(c) && 0 <= i <= c.m;
     terminates \true;
     assigns \nothing;
     ensures so_far: Threatens(c) ==> \forall integer u; 0 <= u <= K && Place(0, u) <= i ==>
         Place(1, u) <= High(c, i);
     ensures last: Threatens(c) ==> \forall integer u; 0 <= u <= K && Place(0, u) == i ==>
         Low(c, i) <= Place(1, u);
     ensures next: Threatens(c) ==> \forall integer u; 1 <= u <= K && Place(0, u) == i + 1 ==>
         Low(c, i) <= Place(1, u) - 1 <= High(c, i); @/
  static void lemma_matches_in_band(slc_instance c, int32_t i) {
    slc_lemma_in_band(c, i);
    /@ assert done: Threatens(c) ==> \forall integer u; 0 <= u <= K ==>
           (Place(0, u) <= i <==> u <= Done(i)); @/
    /@ assert last: Threatens(c) ==> \forall integer u; 0 <= u <= K && Place(0, u) == i ==>
           u == Done(i); @/
    /@ assert next: Threatens(c) ==> \forall integer u; 1 <= u <= K && Place(0, u) == i + 1 ==>
           u == Done(i) + 1; @/
  }
*/

/* Raises each column that joins the band, after `edge` and up to `high`, to the value on its
 * left. */
/*@ requires 0 <= edge <= n && high <= n <= STRICLCS_MAX_LENGTH && \valid(row + (0 .. n));
    requires capped: Capped(row, n, r);
    terminates \true;
    assigns row[0 .. n];
    ensures capped: Capped(row, n, r);
    ensures kept: \forall integer j; 0 <= j <= n ==> row[j] >= \old(row[j]);
    ensures carried: \forall integer j; edge <= j <= high ==> row[j] >= \old(row[edge]); */
static void widen_cells(int32_t *row, int32_t edge, int32_t high)
/*@ ghost (int32_t n, int32_t r) */ {
    /*@ loop invariant edge <= k <= n;
        loop invariant capped: Capped(row, n, r);
        loop invariant kept: \forall integer j; 0 <= j <= n ==> row[j] >= \at(row[j], Pre);
        loop invariant carried: \forall integer j; edge <= j <= k ==> row[j] >= \at(row[edge], Pre);
        loop assigns k, row[0 .. n];
        loop variant high - k; */
    for (int32_t k = edge; k < high; k++) {
        row[k + 1] = larger(row[k + 1], row[k]);
    }
}

/* A lemma: if the row bounds the rival's prefixes that end above row i, and the one that ends on
 * row i, then it bounds every prefix of the rival so far. */
/*@ ghost
  /@ requires earlier: Threatens(c) ==> Covers(row, First(r), i - 1, high);
     requires latest: Threatens(c) ==> \forall integer u, j;
         First(r) < u <= K && Place(0, u) == i && Place(1, u) <= j <= high ==> row[j] >= u;
     requires high == High(c, i);
     terminates \true;
     assigns \nothing;
     ensures Threatens(c) && Place(0, First(r)) != i ==> Covers(row, First(r), i, High(c, i)); @/
  static void lemma_both_rows(slc_instance c, int32_t *row, int32_t i, int32_t r, int32_t high) {}
*/

/* Steps `row` from row i - 1 to row i. */
/*@ requires set: IsSet(c) && 0 < i <= c.m && \valid(row + (0 .. c.n)) && (r == 0 || r == c.r);
    requires capped: Capped(row, c.n, r);
    requires covers: Threatens(c) ==> Covers(row, First(r), i - 1, High(c, i - 1));
    terminates \true;
    assigns row[0 .. c.n];
    ensures capped: Capped(row, c.n, r);
    ensures covers: Threatens(c) && Place(0, First(r)) != i ==>
        Covers(row, First(r), i, High(c, i)); */
static void next_row(slc_instance c, int32_t *row, int32_t i) /*@ ghost (int32_t r) */ {
    const uint32_t symbol = slc_read_symbol(c.a, i - 1);
    const int32_t low = slc_band_low(c, i - 1);
    const int32_t high = slc_band_high(c, i);
    /*@ ghost lemma_matches_in_band(c, i - 1); */
    /*@ assert in_band: Threatens(c) ==> \forall integer u; 1 <= u <= K && Place(0, u) == i ==>
            Place(0, u - 1) < i && Place(1, u - 1) < Place(1, u) &&
            low <= Place(1, u) - 1 <= High(c, i - 1); */
    /*@ assert match: Threatens(c) ==> \forall integer u; 1 <= u <= K && Place(0, u) == i ==>
            c.b[Place(1, u) - 1] == symbol; */
    /*@ assert ready: Threatens(c) ==> \forall integer u;
            First(r) < u <= K && Place(0, u) == i ==> row[Place(1, u) - 1] >= u - 1; */
    /*@ assert edge: Threatens(c) ==> \forall integer u; First(r) <= u <= K && Place(0, u) < i ==>
            Place(1, u) <= High(c, i - 1) && row[High(c, i - 1)] >= u; */
    widen_cells(row, slc_band_high(c, i - 1), high) /*@ ghost (c.n, r) */;
    /*@ assert wider: Threatens(c) ==> Covers(row, First(r), i - 1, high); */
    /*@ assert still: Threatens(c) ==> \forall integer u;
            First(r) < u <= K && Place(0, u) == i ==> row[Place(1, u) - 1] >= u - 1; */
    if (low < high) {
        step_cells(row, c.b, symbol, low, high) /*@ ghost (c.n, r) */;
    }
    /*@ ghost lemma_both_rows(c, row, i, r, high); */
}

/* Steps `before` from row `from` to row `to`. Returns false if the caller cancels. */
/*@ requires set: IsSet(c) && 0 <= from <= to <= c.m && \valid(before + (0 .. c.n));
    requires capped: Capped(before, c.n, 0);
    requires covers: Threatens(c) ==> Covers(before, 0, from, High(c, from));
    terminates \true;
    assigns before[0 .. c.n];
    ensures capped: Capped(before, c.n, 0);
    ensures covers: \result && Threatens(c) ==> Covers(before, 0, to, High(c, to)); */
static bool catch_up(slc_instance c, int32_t *before, int32_t from, int32_t to, int32_t done) {
    /*@ loop invariant row: from <= i <= to;
        loop invariant capped: Capped(before, c.n, 0);
        loop invariant covers: Threatens(c) ==> Covers(before, 0, i, High(c, i));
        loop assigns i, before[0 .. c.n];
        loop variant to - i; */
    for (int32_t i = from; i < to;) {
        i++;
        next_row(c, before, i) /*@ ghost (0) */;
        if (!slc_host_goes_on(c.options, SLC_ROWS, i, slc_band_high(c, i) - slc_band_low(c, i),
                              larger(i, done), c.m)) {
            return false;
        }
    }
    return true;
}

/* Raises row i of `after` by the solutions whose pattern ends there. `before` is at row `lag`. */
/*@ requires set: IsSet(c) && c.r > 0 && 0 <= lag < i <= c.m;
    requires memory: \valid(before + (0 .. c.n)) && \valid(after + (0 .. c.n)) &&
        \separated(before + (0 .. c.n), after + (0 .. c.n));
    requires capped: Capped(before, c.n, 0) && Capped(after, c.n, c.r);
    requires covers: Threatens(c) ==> Covers(before, 0, lag, High(c, lag));
    terminates \true;
    assigns after[0 .. c.n];
    ensures capped: Capped(after, c.n, c.r);
    ensures kept: \forall integer j; 0 <= j <= c.n ==> after[j] >= \old(after[j]);
    ensures entered: Threatens(c) && Place(0, T + c.r) == i && Place(0, T) <= lag ==>
        \forall integer j; Place(1, T + c.r) <= j <= High(c, i) ==> after[j] >= T + c.r; */
static void enter_pattern(slc_instance c, const int32_t *before, int32_t lag, int32_t *after,
                          int32_t i) {
    const uint32_t reach = (uint32_t)slc_band_high(c, lag);
    const int32_t high = slc_band_high(c, i);
    uint32_t start = 0;
    /*@ ghost lemma_matches_in_band(c, lag); lemma_matches_in_band(c, i); */
    /*@ assert prefix: Threatens(c) && Place(0, T) <= lag ==> 0 <= Place(1, T) <= reach &&
            Place(1, T) < Place(1, T + 1) &&
            \forall integer x; Place(1, T) <= x <= reach ==> before[x] >= T; */
    /*@ assert in_band: Threatens(c) && Place(0, T + c.r) == i ==> Low(c, i) <= Place(1, T + c.r); */
    /*@ loop invariant band: Low(c, i) <= j <= c.n + 1;
        loop invariant before: \forall integer x; 0 <= x <= c.n ==>
            before[x] == \at(before[x], Pre);
        loop invariant capped: Capped(after, c.n, c.r);
        loop invariant kept: \forall integer x; 0 <= x <= c.n ==> after[x] >= \at(after[x], Pre);
        loop invariant start: Threatens(c) && Low(c, i) <= Place(1, T + c.r) < j ==>
            1 <= Place(1, T + 1) <= start;
        loop invariant entered: Threatens(c) && Place(0, T + c.r) == i && Place(0, T) <= lag ==>
            \forall integer x; Place(1, T + c.r) <= x < j ==> after[x] >= T + c.r;
        loop assigns j, start, after[0 .. c.n];
        loop variant high - j; */
    for (int32_t j = slc_band_low(c, i); j <= high; j++) {
        start = c.b_starts[j] > start ? c.b_starts[j] : start;
        if (start > 0) {
            const int32_t prefix = before[start - 1 < reach ? start - 1 : reach];
            /*@ assert small: prefix <= STRICLCS_MAX_LENGTH; */
            /*@ assert enough: Threatens(c) && Place(0, T + c.r) == i && Place(0, T) <= lag &&
                    Place(1, T + c.r) <= j ==> prefix >= T; */
            after[j] = larger(after[j], prefix + c.r);
        }
    }
}

/*@ predicate Rows(slc_instance c, int32_t *before, int32_t *after) =
        IsSet(c) && c.r > 0 && \valid(before + (0 .. c.n)) && \valid(after + (0 .. c.n)) &&
        \separated(before + (0 .. c.n), after + (0 .. c.n)); */

/*@ ghost
  /@ requires c.r > 0;
     terminates \true;
     assigns \nothing;
     ensures Threatens(c) && Place(0, First(c.r)) == i ==>
         1 <= Place(0, T + 1) <= c.a_starts[i]; @/
  static void lemma_has_start(slc_instance c, int32_t i) {}
*/

/* Raises `after` by the solutions whose pattern ends at row i, once `before` has caught up to the
 * pattern's start. Returns the row that `before` is now at, or -1 if the caller cancels. */
/*@ requires set: Rows(c, before, after) && 0 <= lag < i <= c.m;
    requires before: Capped(before, c.n, 0) && Capped(after, c.n, c.r);
    requires lagging: Threatens(c) ==> Covers(before, 0, lag, High(c, lag));
    requires covers: Threatens(c) && Place(0, First(c.r)) != i ==>
        Covers(after, First(c.r), i, High(c, i));
    terminates \true;
    assigns before[0 .. c.n], after[0 .. c.n];
    ensures lag: \result < i;
    ensures before: \result >= 0 ==> Capped(before, c.n, 0);
    ensures after: \result >= 0 ==> Capped(after, c.n, c.r);
    ensures lagging: \result >= 0 && Threatens(c) ==> Covers(before, 0, \result, High(c, \result));
    ensures covers: \result >= 0 && Threatens(c) ==> Covers(after, First(c.r), i, High(c, i)); */
static int32_t end_pattern(slc_instance c, int32_t *before, int32_t lag, int32_t *after,
                           int32_t i) {
    /*@ ghost lemma_has_start(c, i); */
    if (c.a_starts[i] == 0) {
        /*@ assert elsewhere: Threatens(c) ==> Place(0, First(c.r)) != i; */
        /*@ assert passing: Threatens(c) ==> Covers(after, First(c.r), i, High(c, i)); */
        return lag;
    }
    const int32_t start = c.a_starts[i] < (uint32_t)i ? (int32_t)c.a_starts[i] : i;
    const int32_t row = larger(lag, start - 1);
    /*@ assert far: Threatens(c) && Place(0, T + c.r) == i ==>
            Place(0, T) < Place(0, T + 1) <= start; */
    /*@ assert alone: Threatens(c) && Place(0, T + c.r) == i ==>
            \forall integer u; T + c.r < u <= K ==> Place(0, u) > i; */
    if (!catch_up(c, before, lag, row, i)) {
        return -1;
    }
    /*@ assert after: \forall integer j; 0 <= j <= c.n ==> after[j] == \at(after[j], Pre); */
    /*@ ghost Caught:; */
    enter_pattern(c, before, row, after, i);
    /*@ assert before: \forall integer j; 0 <= j <= c.n ==> before[j] == \at(before[j], Caught); */
    /*@ assert raised: \forall integer j; 0 <= j <= c.n ==> after[j] >= \at(after[j], Pre); */
    /*@ assert passing: Threatens(c) && Place(0, First(c.r)) != i ==>
            Covers(after, First(c.r), i, High(c, i)); */
    return row;
}

/*@ requires set: Rows(c, before, after);
    requires capped: Capped(before, c.n, 0) && Capped(after, c.n, c.r);
    requires lagging: Threatens(c) ==> Covers(before, 0, 0, High(c, 0));
    terminates \true;
    assigns before[0 .. c.n], after[0 .. c.n];
    ensures covers: \result && Threatens(c) ==> Covers(after, First(c.r), c.m, High(c, c.m)); */
static bool fill_after(slc_instance c, int32_t *before, int32_t *after) {
    int32_t lag = 0;
    /*@ loop invariant row: 0 <= lag <= i <= c.m;
        loop invariant before: Capped(before, c.n, 0);
        loop invariant after: Capped(after, c.n, c.r);
        loop invariant lagging: Threatens(c) ==> Covers(before, 0, lag, High(c, lag));
        loop invariant covers: Threatens(c) ==> Covers(after, First(c.r), i, High(c, i));
        loop assigns i, lag, before[0 .. c.n], after[0 .. c.n];
        loop variant c.m - i; */
    for (int32_t i = 0; i < c.m;) {
        i++;
        next_row(c, after, i) /*@ ghost (c.r) */;
        /*@ assert before: \forall integer j; 0 <= j <= c.n ==>
                before[j] == \at(before[j], LoopCurrent); */
        /*@ assert capped: Capped(before, c.n, 0); */
        /*@ assert lagging: Threatens(c) ==> Covers(before, 0, lag, High(c, lag)); */
        lag = end_pattern(c, before, lag, after, i);
        if (lag < 0 || !slc_host_goes_on(c.options, SLC_ROWS, i,
                                         slc_band_high(c, i) - slc_band_low(c, i), i, c.m)) {
            return false;
        }
    }
    return true;
}

striclcs_status slc_rule_out_goal(slc_instance c, int32_t *before, int32_t *after) {
    /*@ ghost slc_lemma_room(0, c.m); slc_lemma_room(1, c.n); */
    /*@ assert threatens: Contends(c) ==> Threatens(c); */
    /*@ loop invariant 0 <= j <= c.n + 1;
        loop invariant before: \forall integer x; 0 <= x < j ==> before[x] == 0;
        loop invariant after: \forall integer x; 0 <= x < j ==> after[x] < 0;
        loop assigns j, before[0 .. c.n], after[0 .. c.n];
        loop variant c.n - j; */
    for (int32_t j = 0; j <= c.n; j++) {
        before[j] = 0;
        after[j] = SLC_UNSOLVED;
    }
    /*@ assert empty: Threatens(c) ==> Covers(before, 0, 0, High(c, 0)); */
    if (!(c.r == 0 ? catch_up(c, before, 0, c.m, 0) : fill_after(c, before, after))) {
        return STRICLCS_CANCELLED;
    }
    /*@ ghost slc_lemma_in_band(c, c.m); */
    const int32_t longest = c.r == 0 ? before[c.n] : after[c.n];
    /*@ assert whole: Threatens(c) ==> Place(0, K) <= c.m && Place(1, K) <= c.n && longest >= K; */
    return longest < c.goal ? STRICLCS_OK : STRICLCS_NOT_LONGEST;
}
