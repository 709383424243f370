/* Algorithm II's work for one interval (section 4.2): it runs down that interval's column of the
 * prefix table, and scores at most one partner for each cell. */
#ifndef SLC_PAPER_COLUMN_SEARCH_H
#define SLC_PAPER_COLUMN_SEARCH_H

#include "resumed_scans.h"
#include "sweep.h"

/* One input, A or B, with its own tables. */
typedef struct {
    const slc_table *prefixes;
    slc_w_share suffixes;
    int32_t length;
    const striclcs_interval *items; /* its minimal intervals */
    int32_t count;
    /* theta[p] is the index of the first interval that begins at p or later. One index serves for
     * both of the paper's kinds of entry: an interval, and a pointer to the next. */
    const int32_t *theta;
} slc_input;

typedef struct {
    slc_scored_pair best;
    int64_t candidates;
    int64_t reads;    /* of cells, in all four tables */
    int32_t finished; /* 0 if the caller cancelled */
} slc_search_result;

/*@
predicate IsTheta(int32_t *theta, striclcs_interval *items, integer count, integer length) =
    \valid_read(theta + (0 .. length)) &&
    (\forall integer p; 0 <= p <= length ==> 0 <= theta[p] <= count) &&
    \forall integer p, k; 0 <= p <= length && 0 <= k < count ==>
        (theta[p] <= k <==> p <= items[k].begin);

predicate IsInput(slc_input own) =
    0 <= own.count <= STRICLCS_MAX_LENGTH && own.count <= own.length + 1 &&
        own.length <= STRICLCS_MAX_LENGTH && own.prefixes->m == own.length &&
    own.suffixes.table->m == own.length && Inside(own.items, 0, own.count, own.length) &&
    Rising(own.items, own.count) && IsTheta(own.theta, own.items, own.count, own.length);

// The two inputs have one pair's whole tables, and their shares of W do not overlap.
predicate AreInputs(slc_input own, slc_input other, uint64_t *w, integer size) =
    BothWhole(own.prefixes, other.prefixes) &&
        BothWhole(own.suffixes.table, other.suffixes.table) &&
    IsInput(own) && IsInput(other) && IsShare(own.suffixes, w, size) &&
        IsShare(other.suffixes, w, size) &&
    (own.suffixes.base + own.length < other.suffixes.base ||
     other.suffixes.base + other.length < own.suffixes.base);

logic integer Rest(slc_input own, integer x) = own.length - own.items[x].end;

// The LCS lengths before and after the x-th interval of one input and the y-th of the other.
logic integer Before(slc_input own, slc_input other, integer x, integer y) =
    L(own.prefixes->a, own.prefixes->b, own.items[x].begin, other.items[y].begin);
logic integer After(slc_input own, slc_input other, integer x, integer y) =
    L(own.suffixes.table->a, own.suffixes.table->b, Rest(own, x), Rest(other, y));

predicate IsScored(slc_input own, slc_input other, slc_scored_pair pair) =
    -1 <= pair.prefix <= STRICLCS_MAX_LENGTH && 0 <= pair.suffix <= STRICLCS_MAX_LENGTH &&
    ((pair.prefix == -1 && pair.suffix == 0) ||
     (0 <= pair.x < own.count && 0 <= pair.y < other.count &&
      pair.prefix == Before(own, other, pair.x, pair.y) &&
          pair.suffix == After(own, other, pair.x, pair.y)));

// W's invariant, while the x-th interval of `own` meets the other's intervals from the y-th on. It
// covers each query that is still to come.
predicate WHolds(slc_input own, slc_input other, uint64_t *w, integer x, integer y) =
    x < own.count && y < other.count ==>
        AllResume(own.suffixes, w, Rest(own, x), Rest(other, y)) &&
        AllResume(other.suffixes, w, Rest(other, y), Rest(own, x));
*/

/*@ ghost
  /@ requires IsInput(own) && 0 <= x < own.count;
     terminates \true;
     assigns \nothing;
     ensures \valid_read(own.items + x) && 0 <= \result == Rest(own, x) <= own.length;
     ensures 0 <= own.items[x].begin <= own.length <= STRICLCS_MAX_LENGTH; @/
  int32_t slc_lemma_rest(slc_input own, int32_t x);
*/

/* Fills theta, which has length + 1 entries. */
/*@ requires 0 <= length <= STRICLCS_MAX_LENGTH && 0 <= count <= STRICLCS_MAX_LENGTH;
    requires Inside(items, 0, count, length) && Rising(items, count);
    requires \valid(theta + (0 .. length)) && \base_addr(theta) != \base_addr(items);
    terminates \true;
    assigns theta[0 .. length];
    ensures theta: IsTheta(theta, items, count, length); */
void slc_fill_theta(int32_t *theta, const striclcs_interval *items, int32_t count, int32_t length);

/* Returns the index of the other input's first interval that begins at or after the position in
 * cell (s, column) of a prefix table, or else that input's count. It reads at most one cell. */
/*@ requires CanAsk(table, column, 0) && TopRow(*table, column) <= s;
    requires other.length == table->n && 0 <= other.count <= STRICLCS_MAX_LENGTH;
    requires Inside(other.items, 0, other.count, other.length);
    requires IsTheta(other.theta, other.items, other.count, other.length);
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result <= other.count;
    ensures first: \forall integer y; 0 <= y < other.count ==>
        (\result <= y <==> s <= L(table->a, table->b, column, other.items[y].begin)); */
int32_t slc_partner_from(const slc_table *table, slc_input other, int32_t s, int32_t column);

/* Scores the x-th interval of `own` with the other's intervals from the y-th on. It runs down the
 * interval's column, scores only the first partner for each prefix LCS, and skips a partner whose
 * prefix LCS this table does not hold. The ghost `any` is an arbitrary partner. */
/*@ requires AreInputs(own, other, w, size) && 0 <= x < own.count && 0 <= y < other.count;
    requires 0 <= any < other.count;
    requires w_invariant: WHolds(own, other, w, x, y);
    terminates \true;
    assigns w[0 .. size - 1];
    ensures real: IsScored(own, other, \result.best);
    ensures best: y <= any &&
        TopRow(*own.prefixes, own.items[x].begin) <= Before(own, other, x, any) ==>
        Before(own, other, x, any) + After(own, other, x, any) <=
            \result.best.prefix + \result.best.suffix;
    ensures w_invariant: WHolds(own, other, w, x + 1, y);
    ensures candidates: 0 <= \result.candidates <= Rows(own.prefixes, own.items[x].begin);
    ensures paid: 0 <= \result.reads && \result.reads + Total(w, size) <=
        \old(Total(w, size)) + 1 + 8 * Rows(own.prefixes, own.items[x].begin); */
slc_search_result slc_scan_interval(void *host, slc_input own, slc_input other, uint64_t *w,
                                    int32_t x, int32_t y)
    /*@ ghost (int32_t size, int32_t any) */;

#endif
