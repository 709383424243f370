#include "gaps.h"

#include "pairs.h"

/*@
predicate AreApart(slc_instance c, int64_t *row, slc_grid from, slc_grid to) =
    IsSet(c) && \valid(row + (0 .. c.n)) && IsTable(from, row, c.n) && IsTable(to, row, c.n) &&
    \separated(from.scores + (0 .. from.size - 1), to.scores + (0 .. to.size - 1));

// The rival comes to its s-th cut with a score on record: in the table, or 0 at the first.
predicate Arrives(slc_instance c, slc_grid from, integer s) =
    Passes(c, s) && (s == 0 ? Cut(0, s) == 0 && Cut(1, s) == 0
                            : Crosses(c, from, s - 1) && Scores(from, s - 1, s));
*/

/* Lemmas: where the rival enters or leaves an anchor, it is inside the band. */
/*@ ghost
  /@ requires IsSet(c);
     terminates \true;
     assigns \nothing;
     ensures Threatens(c) && Splits(0, s) && Splits(1, s) && Cut(0, s) <= c.m && Cut(1, s) <= c.n
         ==> Passes(c, s); @/
  static void lemma_cut_passes(slc_instance c, int32_t s) {
    /@ assert in_a: Threatens(c) && Splits(0, s) ==> Count(s) <= Cut(0, s) &&
           \forall integer u; 0 <= u <= K ==> (Place(0, u) <= Cut(0, s) <==> u <= Count(s)); @/
    /@ assert in_b: Threatens(c) && Splits(1, s) ==> Count(s) <= Cut(1, s) &&
           \forall integer u; 0 <= u <= K ==> (Place(1, u) <= Cut(1, s) <==> u <= Count(s)); @/
    /@ assert room: Threatens(c) && Splits(1, s) && Cut(1, s) <= c.n ==>
           Cut(1, s) <= c.n - K + Count(s); @/
  }

  /@ requires IsSet(c) && 0 < s < 2 * STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures Threatens(c) && Takes(p.anchor, s, c.m, c.n) ==> Crosses(c, p, s); @/
  static void lemma_anchor_is_crossed(slc_instance c, slc_grid p, int32_t s) {
    lemma_cut_passes(c, s);
    lemma_cut_passes(c, s + 1);
  }
*/

/* Takes the row to i, and through the pairs that end there. */
/*@ requires IsSet(c) && \valid(row + (0 .. c.n)) && IsTable(from, row, c.n);
    requires 0 <= i <= c.m && 0 <= s <= 2 * STRICLCS_MAX_LENGTH;
    requires first: i == 0 && s == 0 ==> \forall integer j; 0 <= j <= c.n ==> row[j] >= 0;
    terminates \true;
    assigns row[0 .. c.n];
    ensures reaches: \old(Arrives(c, from, s)) && Cut(0, s) <= i &&
        (Cut(0, s) < i ==> \old(Reaches(row, s, i - 1, High(c, i - 1)))) ==>
        Reaches(row, s, i, High(c, i)); */
static void next_gap_row(slc_instance c, int64_t *row, slc_grid from, int32_t i)
/*@ ghost (int32_t s) */ {
    if (i > 0) {
        slc_piece_row(c, row, i, 0, c.n) /*@ ghost (s) */;
    }
    /*@ assert same: \forall integer k; 0 <= k < from.size ==>
            from.scores[k] == \at(from.scores[k], Pre); */
    /*@ assert scores: \at(Scores(from, s - 1, s), Pre) ==> Scores(from, s - 1, s); */
    /*@ assert first: Threatens(c) && i == 0 && s == 0 ==> Reaches(row, s, i, High(c, i)); */
    /*@ assert later: Passes(c, s) && Cut(0, s) < i &&
            \at(Reaches(row, s, i - 1, High(c, i - 1)), Pre) ==> Reaches(row, s, i, High(c, i)); */
    /*@ ghost Stepped:; */
    slc_leave_pairs(c, from, row, i) /*@ ghost (s) */;
    /*@ assert kept: Passes(c, s) && \at(Reaches(row, s, i, High(c, i)), Stepped) ==>
            Reaches(row, s, i, High(c, i)); */
}

/* The s-th piece, which lies between two anchors. False if the caller cancels. */
/*@ requires AreApart(c, row, from, to) && 0 <= s <= 2 * STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns row[0 .. c.n], to.scores[0 .. to.size - 1];
    ensures scores: \result && \old(Arrives(c, from, s)) && Crosses(c, to, s + 1) ==>
        Scores(to, s + 1, s + 1);
    ensures whole: \result && \old(Arrives(c, from, s)) ==> row[c.n] >= K; */
static bool descend_gap(slc_instance c, int64_t *row, slc_grid from, slc_grid to, int32_t s,
                        slc_lap lap) {
    const int64_t width =
        c.m + c.n - 2 * c.goal + (int64_t)from.anchor.a_count + (int64_t)to.anchor.a_count;
    slc_fill_scores(to.scores, 0, to.size, SLC_UNSOLVED);
    slc_fill_scores(row, 0, c.n + 1, s == 0 ? 0 : SLC_UNSOLVED);
    /*@ loop invariant row: 0 <= i <= c.m + 1;
        loop invariant first: i == 0 && s == 0 ==> \forall integer j; 0 <= j <= c.n ==> row[j] >= 0;
        loop invariant same: \forall integer k; 0 <= k < from.size ==>
            from.scores[k] == \at(from.scores[k], Pre);
        loop invariant reaches: \at(Arrives(c, from, s), Pre) && Cut(0, s) < i ==>
            Reaches(row, s, i - 1, High(c, i - 1));
        loop invariant scores: \at(Arrives(c, from, s), Pre) && Crosses(c, to, s + 1) &&
            Cut(0, s + 1) < i ==> Scores(to, s + 1, s + 1);
        loop assigns i, row[0 .. c.n], to.scores[0 .. to.size - 1];
        loop variant c.m - i; */
    for (int32_t i = 0; i <= c.m; i++) {
        /*@ assert arrives: \at(Arrives(c, from, s), Pre) ==> Arrives(c, from, s); */
        next_gap_row(c, row, from, i) /*@ ghost (s) */;
        /*@ assert stepped: \at(Arrives(c, from, s), Pre) && Cut(0, s) <= i ==>
                Reaches(row, s, i, High(c, i)); */
        /*@ assert waiting: \forall integer k; 0 <= k < to.size ==>
                to.scores[k] == \at(to.scores[k], LoopCurrent); */
        /*@ ghost Stepped:; */
        slc_enter_pairs(c, to, row, i) /*@ ghost (s) */;
        /*@ assert read: \forall integer j; 0 <= j <= c.n ==> row[j] == \at(row[j], Stepped); */
        /*@ assert kept: Passes(c, s) && \at(Reaches(row, s, i, High(c, i)), Stepped) ==>
                Reaches(row, s, i, High(c, i)); */
        /*@ assert passed: \at(Scores(to, s + 1, s + 1), LoopCurrent) ==>
                Scores(to, s + 1, s + 1); */
        /*@ assert in_order: Crosses(c, to, s + 1) ==> Cut(0, s) <= Cut(0, s + 1); */
        if (!slc_host_lap_goes_on(c.options, lap, i, width, c.m)) {
            return false;
        }
    }
    /*@ assert last: \at(Arrives(c, from, s), Pre) ==> Reaches(row, s, c.m, c.n) &&
            0 <= K && Place(0, K) <= c.m && Place(1, K) <= c.n && Cut(1, s) <= c.n; */
    return true;
}

/* The piece before an anchor, and the anchor's own. */
/*@ requires AreApart(c, row, from, to) && 0 <= s < 2 * STRICLCS_MAX_LENGTH - 1;
    terminates \true;
    assigns row[0 .. c.n], to.scores[0 .. to.size - 1];
    ensures arrives: \result && \old(Arrives(c, from, s)) && Takes(to.anchor, s + 1, c.m, c.n) ==>
        Arrives(c, to, s + 2); */
static bool cross_anchor(slc_instance c, int64_t *row, slc_grid from, slc_grid to, int32_t s,
                         slc_lap lap) {
    const slc_lap aside = {lap.number, lap.count, true};
    /*@ ghost lemma_anchor_is_crossed(c, to, s + 1); */
    return descend_gap(c, row, from, to, s, lap) &&
           slc_cross_pairs(c, to, row, aside) /*@ ghost (s + 1) */;
}

striclcs_status slc_rule_out_chain(slc_instance c, const striclcs_anchor *anchors, int32_t count,
                                   int64_t *scores, int64_t size, slc_lap lap) {
    /*@ ghost slc_lemma_room(0, c.m); slc_lemma_room(1, c.n); */
    /*@ assert threatens: Contends(c) ==> Threatens(c); */
    /*@ assert starts: Threatens(c) && TakesAll(anchors, count, c.m, c.n) ==> Passes(c, 0); */
    const striclcs_anchor none = {NULL, 0, NULL, 0};
    int64_t *const tables = scores + c.n + 1;
    slc_grid from = {none, tables, size};
    /*@ loop invariant 0 <= t <= count;
        loop invariant table: from.size == size &&
            (from.scores == tables || from.scores == tables + size) && IsUsable(from.anchor) &&
            from.anchor.a_count * from.anchor.b_count <= size;
        loop invariant arrives: Threatens(c) && TakesAll(anchors, count, c.m, c.n) ==>
            Arrives(c, from, 2 * t);
        loop assigns t, from, scores[0 .. c.n + 2 * size];
        loop variant count - t; */
    for (int32_t t = 0; t < count; t++) {
        const slc_grid to = {anchors[t], from.scores == tables ? tables + size : tables, size};
        const slc_lap own = {t + 1, lap.count, false};
        if (!slc_is_usable(to.anchor) || slc_pair_count(to.anchor) > size) {
            return STRICLCS_INVALID_ARGUMENT; /* another thread has changed it */
        }
        /*@ assert taken: TakesAll(anchors, count, c.m, c.n) ==>
                Takes(to.anchor, 2 * t + 1, c.m, c.n); */
        if (!cross_anchor(c, scores, from, to, 2 * t, own)) {
            return STRICLCS_CANCELLED;
        }
        from = to;
    }
    const slc_grid nowhere = {none, tables, 0};
    if (!descend_gap(c, scores, from, nowhere, 2 * count, lap)) {
        return STRICLCS_CANCELLED;
    }
    return scores[c.n] < c.goal ? STRICLCS_OK : STRICLCS_NOT_LONGEST;
}
