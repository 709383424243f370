#include "states.h"

#include "symbol.h"

/*@
logic integer Index(integer n, integer q, integer j) = q * (n + 1) + j;

predicate Runs(slc_instance c, slc_rule rule) = Threatens(c) && HasStates(rule);

// Each prefix of the rival that ends above a cell and to its left counts in the row of its state.
predicate Tracks(slc_instance c, slc_rule rule, slc_rows w, integer i, integer high) =
    \forall integer u, j; 0 <= u <= K && Place(0, u) <= i && Place(1, u) <= j <= high ==>
        w.cells[Index(c.n, State(rule, u), j)] >= u;

predicate AreInside(slc_rows w, integer n, integer r) =
    \forall integer q, j; 0 <= q <= r && 0 <= j <= n ==> 0 <= Index(n, q, j) < w.size;
*/

/*@ ghost
  /@ requires HasRows(w, n, r);
     terminates \true;
     assigns \nothing;
     ensures AreInside(w, n, r); @/
  static void lemma_rows_fit(slc_rows w, int32_t n, int32_t r) {
    /@ assert \forall integer q; 0 <= q <= r ==> 0 <= q * (n + 1) <= r * (n + 1); @/
  }
*/

/*@ requires HasRows(w, n, r) && 0 <= q <= r;
    terminates \true;
    assigns \nothing;
    ensures start: \forall integer j; Index(n, q, j) == \result + j;
    ensures inside: 0 <= \result && \result + n < w.size; */
static int64_t row_start(int32_t n, int32_t q) /*@ ghost (slc_rows w, int32_t r) */ {
    /*@ assert 0 <= q * (n + 1) <= r * (n + 1); */
    return (int64_t)q * (n + 1);
}

/*@ requires HasRows(w, n, r) && 0 <= q <= r && 0 <= low && high <= n;
    terminates \true;
    assigns w.copies[0 .. w.size - 1];
    ensures copied: \forall integer j; low <= j < high ==>
        w.copies[Index(n, q, j)] == w.cells[Index(n, q, j)];
    ensures others: \forall integer k; 0 <= k < w.size ==>
        w.copies[k] == \old(w.copies[k]) || w.copies[k] == w.cells[k]; */
static void copy_row(slc_rows w, int32_t n, int32_t q, int32_t low, int32_t high)
/*@ ghost (int32_t r) */ {
    const int64_t start = row_start(n, q) /*@ ghost (w, r) */;
    /*@ loop invariant start + low <= at;
        loop invariant copied: \forall integer k; start + low <= k < at ==>
            w.copies[k] == w.cells[k];
        loop invariant others: \forall integer k; 0 <= k < w.size ==>
            w.copies[k] == \at(w.copies[k], Pre) || w.copies[k] == w.cells[k];
        loop assigns at, w.copies[0 .. w.size - 1];
        loop variant start + high - at; */
    for (int64_t at = start + low; at < start + high; at++) {
        w.copies[at] = w.cells[at];
    }
}

/* Lets a match of `symbol` lead from the copy of one state's row into another's. */
/*@ requires HasRows(w, n, r) && 0 <= from <= r && 0 <= to <= r && 0 <= low <= high <= n;
    requires \valid_read(b + (0 .. n - 1));
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures kept: \forall integer k; 0 <= k < w.size ==> w.cells[k] >= \old(w.cells[k]);
    ensures matched: \forall integer x, j; low <= x < j <= high && b[x] == symbol ==>
        w.cells[Index(n, to, j)] >= \min(w.copies[Index(n, from, x)] + 1, STRICLCS_MAX_LENGTH); */
static void lift_row(slc_rows w, int32_t n, int32_t from, int32_t to, const uint32_t *b,
                     uint32_t symbol, int32_t low, int32_t high) /*@ ghost (int32_t r) */ {
    const int64_t source = row_start(n, from) /*@ ghost (w, r) */;
    const int64_t target = row_start(n, to) /*@ ghost (w, r) */;
    int64_t best = SLC_UNSOLVED;
    /*@ loop invariant low <= k <= high && SLC_UNSOLVED <= best;
        loop invariant best: \forall integer x; low <= x < k && b[x] == symbol ==>
            best >= w.copies[Index(n, from, x)];
        loop invariant kept: \forall integer x; 0 <= x < w.size ==>
            w.cells[x] >= \at(w.cells[x], Pre);
        loop invariant matched: \forall integer x, j; low <= x < j <= k && b[x] == symbol ==>
            w.cells[Index(n, to, j)] >= \min(w.copies[Index(n, from, x)] + 1, STRICLCS_MAX_LENGTH);
        loop assigns k, best, w.cells[0 .. w.size - 1];
        loop variant high - k; */
    for (int32_t k = low; k < high; k++) {
        const int64_t diagonal = w.copies[source + k];
        const int64_t offer = b[k] == symbol ? diagonal : SLC_UNSOLVED;
        best = offer > best ? offer : best;
        const int32_t score = best < STRICLCS_MAX_LENGTH ? (int32_t)best + 1 : STRICLCS_MAX_LENGTH;
        const int32_t above = w.cells[target + k + 1];
        w.cells[target + k + 1] = score > above ? score : above;
    }
}

/* The band's new column starts with the value to its left. */
/*@ requires HasRows(w, n, r) && 0 <= q <= r && 0 <= edge <= high <= n;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures kept: \forall integer k; 0 <= k < w.size ==> w.cells[k] >= \old(w.cells[k]);
    ensures carried: w.cells[Index(n, q, high)] >= \old(w.cells[Index(n, q, edge)]); */
static void widen_row(slc_rows w, int32_t n, int32_t q, int32_t edge, int32_t high)
/*@ ghost (int32_t r) */ {
    const int64_t start = row_start(n, q) /*@ ghost (w, r) */;
    if (w.cells[start + high] < w.cells[start + edge]) {
        w.cells[start + high] = w.cells[start + edge];
    }
}

/*@ predicate Step(slc_instance c, slc_rule rule, slc_rows w, integer i) =
        IsSet(c) && Readable(rule.p) && HasRows(w, c.n, rule.p.length) &&
        AreInside(w, c.n, rule.p.length) && 0 < i <= c.m; */

/*@ requires Step(c, rule, w, i);
    terminates \true;
    assigns w.copies[0 .. w.size - 1];
    ensures copied: \forall integer q, j; 0 <= q <= rule.p.length &&
        Low(c, i - 1) <= j < High(c, i) ==>
        w.copies[Index(c.n, q, j)] == w.cells[Index(c.n, q, j)]; */
static void copy_rows(slc_instance c, slc_rule rule, slc_rows w, int32_t i) {
    const int32_t r = (int32_t)rule.p.length;
    const int32_t low = slc_band_low(c, i - 1);
    const int32_t high = slc_band_high(c, i);
    /*@ loop invariant 0 <= state <= r + 1;
        loop invariant copied: \forall integer q, j; 0 <= q < state && low <= j < high ==>
            w.copies[Index(c.n, q, j)] == w.cells[Index(c.n, q, j)];
        loop assigns state, w.copies[0 .. w.size - 1];
        loop variant r - state; */
    for (int32_t state = 0; state <= r; state++) {
        copy_row(w, c.n, state, low, high) /*@ ghost (r) */;
    }
}

/*@
// The copies answer for the prefix that the rival's match on row i extends.
predicate Remembers(slc_instance c, slc_rule rule, slc_rows w, integer i) =
    \forall integer u, v; 0 <= v && v + 1 == u <= K && Place(0, u) == i ==>
        w.copies[Index(c.n, State(rule, v), Place(1, u) - 1)] >= v;

// The cells answer for that match, if it comes from a state below `states`.
predicate Follows(slc_instance c, slc_rule rule, slc_rows w, integer i, integer states) =
    \forall integer u, v, j; 0 <= v && v + 1 == u <= K && Place(0, u) == i &&
        State(rule, v) < states && Place(1, u) <= j <= High(c, i) ==>
        w.cells[Index(c.n, State(rule, u), j)] >= u;
*/

/*@ requires Step(c, rule, w, i) && 0 <= q <= rule.p.length;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures kept: \forall integer k; 0 <= k < w.size ==> w.cells[k] >= \old(w.cells[k]);
    ensures follows: Runs(c, rule) && Remembers(c, rule, w, i) &&
        \old(Follows(c, rule, w, i, q)) ==> Follows(c, rule, w, i, q + 1); */
static void leave_state(slc_instance c, slc_rule rule, slc_rows w, int32_t i, int32_t q) {
    const uint32_t symbol = slc_read_symbol(c.a, i - 1);
    const int32_t low = slc_band_low(c, i - 1);
    const int32_t high = slc_band_high(c, i);
    const int32_t to = slc_move(rule, q, symbol);
    /*@ assert match: Threatens(c) ==> \forall integer u; 1 <= u <= K && Place(0, u) == i ==>
            Z(u) == symbol && c.b[Place(1, u) - 1] == symbol && low <= Place(1, u) - 1; */
    /*@ assert move: Threatens(c) ==> \forall integer u, v; 0 <= v && v + 1 == u <= K &&
            Place(0, u) == i && State(rule, v) == q ==> State(rule, u) == to; */
    lift_row(w, c.n, q, to, c.b, symbol, low, high) /*@ ghost ((int32_t)rule.p.length) */;
    /*@ assert own: Runs(c, rule) && Remembers(c, rule, w, i) ==> \forall integer u, v, j;
            0 <= v && v + 1 == u <= K && Place(0, u) == i && State(rule, v) == q &&
            Place(1, u) <= j <= high ==> w.cells[Index(c.n, State(rule, u), j)] >= u; */
    /*@ assert earlier: Runs(c, rule) && \at(Follows(c, rule, w, i, q), Pre) ==>
            Follows(c, rule, w, i, q); */
}

/*@ requires Step(c, rule, w, i);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures kept: \forall integer k; 0 <= k < w.size ==> w.cells[k] >= \old(w.cells[k]);
    ensures follows: Runs(c, rule) && Remembers(c, rule, w, i) ==>
        Follows(c, rule, w, i, rule.p.length + 1); */
static void leave_states(slc_instance c, slc_rule rule, slc_rows w, int32_t i) {
    /*@ loop invariant 0 <= q <= rule.p.length + 1;
        loop invariant kept: \forall integer k; 0 <= k < w.size ==>
            w.cells[k] >= \at(w.cells[k], Pre);
        loop invariant follows: Runs(c, rule) && Remembers(c, rule, w, i) ==>
            Follows(c, rule, w, i, q);
        loop assigns q, w.cells[0 .. w.size - 1];
        loop variant rule.p.length - q; */
    for (int32_t q = 0; q <= (int32_t)rule.p.length; q++) {
        leave_state(c, rule, w, i, q);
    }
}

/*@ requires Step(c, rule, w, i);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures tracks: Runs(c, rule) && \old(Tracks(c, rule, w, i - 1, High(c, i - 1))) ==>
        Tracks(c, rule, w, i - 1, High(c, i)); */
static void widen_rows(slc_instance c, slc_rule rule, slc_rows w, int32_t i) {
    const int32_t r = (int32_t)rule.p.length;
    const int32_t edge = slc_band_high(c, i - 1);
    const int32_t high = slc_band_high(c, i);
    /*@ assert edge: Threatens(c) ==> \forall integer u; 0 <= u <= K && Place(0, u) < i ==>
            0 <= Place(1, u) <= edge; */
    /*@ loop invariant 0 <= state <= r + 1;
        loop invariant kept: \forall integer k; 0 <= k < w.size ==>
            w.cells[k] >= \at(w.cells[k], Pre);
        loop invariant carried: \forall integer q; 0 <= q < state ==>
            w.cells[Index(c.n, q, high)] >= \at(w.cells[Index(c.n, q, High(c, i - 1))], Pre);
        loop assigns state, w.cells[0 .. w.size - 1];
        loop variant r - state; */
    for (int32_t state = 0; state <= r; state++) {
        widen_row(w, c.n, state, edge, high) /*@ ghost (r) */;
    }
    /*@ assert old: Runs(c, rule) && \at(Tracks(c, rule, w, i - 1, High(c, i - 1)), Pre) ==>
            Tracks(c, rule, w, i - 1, edge); */
    /*@ assert new: Runs(c, rule) && \at(Tracks(c, rule, w, i - 1, High(c, i - 1)), Pre) ==>
            \forall integer u; 0 <= u <= K && Place(0, u) < i ==>
            w.cells[Index(c.n, State(rule, u), high)] >= u; */
}

/* Takes every row from i - 1 to i. */
/*@ requires Step(c, rule, w, i);
    terminates \true;
    assigns w.cells[0 .. w.size - 1], w.copies[0 .. w.size - 1];
    ensures tracks: Runs(c, rule) && \old(Tracks(c, rule, w, i - 1, High(c, i - 1))) ==>
        Tracks(c, rule, w, i, High(c, i)); */
static void next_rows(slc_instance c, slc_rule rule, slc_rows w, int32_t i) {
    widen_rows(c, rule, w, i);
    copy_rows(c, rule, w, i);
    /*@ assert in_band: Threatens(c) ==> \forall integer u, v;
            0 <= v && v + 1 == u <= K && Place(0, u) == i ==>
            Place(0, v) < i && Place(1, v) < Place(1, u) &&
            Low(c, i - 1) <= Place(1, u) - 1 < High(c, i); */
    /*@ assert remembers: Runs(c, rule) && Tracks(c, rule, w, i - 1, High(c, i)) ==>
            Remembers(c, rule, w, i); */
    /*@ ghost Copied:; */
    leave_states(c, rule, w, i);
    /*@ assert earlier: Runs(c, rule) && \at(Tracks(c, rule, w, i - 1, High(c, i)), Copied) ==>
            Tracks(c, rule, w, i - 1, High(c, i)); */
    /*@ assert from: Runs(c, rule) ==> \forall integer u; 0 <= u <= K && Place(0, u) == i ==>
            1 <= u && State(rule, u - 1) <= rule.p.length; */
    /*@ assert latest: Runs(c, rule) && Follows(c, rule, w, i, rule.p.length + 1) ==>
            \forall integer u, j; 0 <= u <= K && Place(0, u) == i &&
            Place(1, u) <= j <= High(c, i) ==> w.cells[Index(c.n, State(rule, u), j)] >= u; */
}

/*@ requires HasRows(w, n, r) && AreInside(w, n, r);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures empty: \forall integer j; 0 <= j <= n ==> w.cells[Index(n, 0, j)] >= 0; */
static void clear_rows(slc_rows w, int32_t n) /*@ ghost (int32_t r) */ {
    /*@ loop invariant 0 <= k <= w.size;
        loop invariant empty: \forall integer j; 0 <= j < k && j <= n ==> w.cells[j] >= 0;
        loop assigns k, w.cells[0 .. w.size - 1];
        loop variant w.size - k; */
    for (int64_t k = 0; k < w.size; k++) {
        w.cells[k] = k <= n ? 0 : SLC_UNSOLVED;
    }
}

striclcs_status slc_rule_out_states(slc_instance c, slc_rule rule, int32_t least, int32_t most,
                                    slc_rows w, slc_lap lap) {
    /*@ ghost const int32_t r = (int32_t)rule.p.length; */
    /*@ ghost slc_lemma_room(0, c.m); slc_lemma_room(1, c.n); lemma_rows_fit(w, c.n, r); */
    /*@ assert threatens: Contends(c) ==> Threatens(c); */
    clear_rows(w, c.n) /*@ ghost (r) */;
    /*@ assert first: State(rule, 0) == 0; */
    /*@ loop invariant 0 <= i <= c.m;
        loop invariant tracks: Runs(c, rule) ==> Tracks(c, rule, w, i, High(c, i));
        loop assigns i, w.cells[0 .. w.size - 1], w.copies[0 .. w.size - 1];
        loop variant c.m - i; */
    for (int32_t i = 0; i < c.m;) {
        i++;
        next_rows(c, rule, w, i);
        if (!slc_host_lap_goes_on(c.options, lap, i, w.size, c.m)) {
            return STRICLCS_CANCELLED;
        }
    }
    /*@ assert last: Runs(c, rule) ==> Tracks(c, rule, w, c.m, c.n); */
    /*@ assert ended: Runs(c, rule) ==> 0 <= K && Place(0, K) <= c.m && Place(1, K) <= c.n; */
    /*@ assert whole: Runs(c, rule) ==> w.cells[Index(c.n, State(rule, K), c.n)] >= K; */
    /*@ loop invariant least <= q;
        loop invariant below: Runs(c, rule) ==> !(least <= State(rule, K) < q);
        loop assigns q;
        loop variant most - q; */
    for (int32_t q = least; q <= most; q++) {
        if (w.cells[row_start(c.n, q) /*@ ghost (w, r) */ + c.n] >= c.goal) {
            return STRICLCS_NOT_LONGEST;
        }
    }
    return STRICLCS_OK;
}
