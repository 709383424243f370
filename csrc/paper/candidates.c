/* The search takes the intervals of A and B in order. It finishes each with all the partners that
 * are left, in the table that holds their prefix LCS. */
#include "candidates.h"

#include "host.h"

/*@
// The cells of one input's prefix table that its intervals before the x-th can have used.
logic integer Used(slc_input own, integer x) =
    Cells(own.prefixes, x < own.count ? own.items[x].begin : own.length + 1);

// What filling one input's share of W may read, plus that share's total at the start.
logic integer Budget(slc_input own) = 4 * (own.length + 1) + AllCells(own.suffixes.table);

// The search's invariant, once A's first x intervals and B's first y are finished.
predicate Reached(slc_input a, slc_input b, uint64_t *w, integer x, integer y,
    slc_search_result so_far,
                  integer any_x, integer any_y) =
    0 <= x <= a.count && 0 <= y <= b.count && IsScored(a, b, so_far.best) &&
        WHolds(a, b, w, x, y) &&
    (any_x < x || any_y < y ==>
        Before(a, b, any_x, any_y) + After(a, b, any_x, any_y) <=
            so_far.best.prefix + so_far.best.suffix) &&
    0 <= so_far.candidates <= Used(a, x) + Used(b, y) && 0 <= so_far.reads &&
    so_far.reads + Total(w, a.length + b.length + 2) <=
        Budget(a) + Budget(b) + 2 * (x + y) + 8 * (Used(a, x) + Used(b, y));
*/

/*@ ghost
  /@ requires CanAsk(own.prefixes, 0, 0) && CanAsk(own.suffixes.table, 0, 0) && IsInput(own) &&
          0 <= x <= own.count;
     terminates \true;
     assigns \nothing;
     ensures all: 0 <= Used(own, x) <= AllCells(own.prefixes) <= 0x200000000000000;
     ensures budget: 0 <= Budget(own) <= 0x200000000000000;
     ensures next: x < own.count ==>
         Used(own, x) + Rows(own.prefixes, own.items[x].begin) <= Used(own, x + 1) <=
             AllCells(own.prefixes); @/
  static void lemma_used(slc_input own, int32_t x) {
    const int32_t end = own.length + 1;
    const int32_t column = x < own.count ? own.items[x].begin : end;
    slc_lemma_cells(own.prefixes, column, end);
    slc_lemma_cells(own.suffixes.table, 0, end);
    if (x < own.count) {
      const int32_t next = x + 1 < own.count ? own.items[x + 1].begin : end;
      slc_lemma_cells(own.prefixes, column + 1, next);
      slc_lemma_cells(own.prefixes, next, end);
      /@ assert Cells(own.prefixes, column + 1) ==
              Cells(own.prefixes, column) + Rows(own.prefixes, column); @/
    }
  }

  /@ requires IsInput(own) && IsInput(other) && 0 <= x < own.count && 0 <= y <= later < other.count;
     requires \valid_read(own.prefixes);
     terminates \true;
     assigns \nothing;
     ensures Before(own, other, x, y) <= Before(own, other, x, later); @/
  static void lemma_later_partner(slc_input own, slc_input other, int32_t x, int32_t y,
      int32_t later) {
    slc_lemma_rest(own, x); slc_lemma_rest(other, y); slc_lemma_rest(other, later);
    const int32_t column = own.items[x].begin;
    slc_lemma_growth(own.prefixes->a, own.prefixes->b, column, other.items[y].begin, column,
        other.items[later].begin);
  }

  /@ requires AreInputs(a, b, w, size) && 0 <= x < a.count && 0 <= y < b.count;
     terminates \true;
     assigns \nothing;
     ensures Before(a, b, x, y) == Before(b, a, y, x) && After(a, b, x, y) == After(b, a, y, x); @/
  static void lemma_either_way(slc_input a, slc_input b, uint64_t *w, int32_t size, int32_t x,
      int32_t y) {
    slc_lemma_rest(a, x); slc_lemma_rest(b, y);
    slc_lemma_symmetry(a.prefixes->a, a.prefixes->b, a.items[x].begin, b.items[y].begin);
    slc_lemma_symmetry(a.suffixes.table->a, a.suffixes.table->b, a.length - a.items[x].end,
        b.length - b.items[y].end);
  }
*/

/* Adds one interval's counts to the search's, and keeps the better pair. Of equal scores, the first
 * wins. */
/*@ requires 0 <= so_far.candidates && 0 <= more.candidates &&
        so_far.candidates + more.candidates <= INT64_MAX;
    requires 0 <= so_far.reads && 0 <= more.reads && so_far.reads + more.reads < INT64_MAX;
    requires IsScored(a, b, so_far.best) && IsScored(a, b, more.best);
    terminates \true;
    assigns \nothing;
    ensures real: IsScored(a, b, \result.best);
    ensures better: \result.best.prefix + \result.best.suffix ==
        \max(so_far.best.prefix + so_far.best.suffix, more.best.prefix + more.best.suffix);
    ensures counts: \result.candidates == so_far.candidates + more.candidates &&
        \result.reads == so_far.reads + more.reads + 1; */
static slc_search_result merged(slc_search_result so_far, slc_search_result more)
/*@ ghost (slc_input a, slc_input b) */ {
    if (more.best.prefix + more.best.suffix > so_far.best.prefix + so_far.best.suffix) {
        so_far.best = more.best;
    }
    so_far.candidates += more.candidates;
    so_far.reads += more.reads + 1; /* the caller reads one cell to choose the interval */
    return so_far;
}

/* The paper's case 1: F_A holds the prefix LCS of A's x-th interval with each of B's that is
 * left. */
/*@ requires AreInputs(a, b, w, a.length + b.length + 2) && x < a.count && y < b.count;
    requires 0 <= any_x < a.count && 0 <= any_y < b.count;
    requires held: y <= any_y ==> TopRow(*a.prefixes, a.items[x].begin) <= Before(a, b, x, any_y);
    requires Reached(a, b, w, x, y, so_far, any_x, any_y);
    terminates \true;
    assigns w[0 .. a.length + b.length + 1];
    ensures Reached(a, b, w, x + 1, y, \result, any_x, any_y); */
static slc_search_result finish_in_a(void *host, slc_input a, slc_input b, uint64_t *w, int32_t x,
                                     int32_t y, slc_search_result so_far)
/*@ ghost (int32_t any_x, int32_t any_y) */ {
    /*@ ghost const int32_t size = a.length + b.length + 2; */
    const slc_search_result more =
        slc_scan_interval(host, a, b, w, x, y) /*@ ghost (size, any_y) */;
    /*@ ghost lemma_used(a, x); lemma_used(b, y); slc_lemma_total(w, size); */
    return merged(so_far, more) /*@ ghost (a, b) */;
}

/* The paper's case 2: F_A is undefined for the x-th interval of A and the y-th of B. By Lemma 1,
 * F_B then holds the prefix LCS of B's interval with that one of A, and so with each later one. */
/*@ requires AreInputs(a, b, w, a.length + b.length + 2) && x < a.count && y < b.count;
    requires 0 <= any_x < a.count && 0 <= any_y < b.count;
    requires undefined: Before(a, b, x, y) < TopRow(*a.prefixes, a.items[x].begin);
    requires Reached(a, b, w, x, y, so_far, any_x, any_y);
    terminates \true;
    assigns w[0 .. a.length + b.length + 1];
    ensures Reached(a, b, w, x, y + 1, \result, any_x, any_y); */
static slc_search_result finish_in_b(void *host, slc_input a, slc_input b, uint64_t *w, int32_t x,
                                     int32_t y, slc_search_result so_far)
/*@ ghost (int32_t any_x, int32_t any_y) */ {
    /*@ ghost const int32_t size = a.length + b.length + 2;
              slc_lemma_rest(a, x); slc_lemma_rest(b, y);
              slc_lemma_1(a.prefixes, b.prefixes, a.items[x].begin, b.items[y].begin);
              if (x <= any_x) lemma_later_partner(b, a, y, x, any_x); */
    /*@ assert held: x <= any_x ==>
            TopRow(*b.prefixes, b.items[y].begin) <= Before(b, a, y, any_x); */
    const slc_search_result turned =
        slc_scan_interval(host, b, a, w, y, x) /*@ ghost (size, any_x) */;
    const slc_scored_pair pair = {turned.best.y, turned.best.x, turned.best.prefix,
                                  turned.best.suffix};
    const slc_search_result more = {pair, turned.candidates, turned.reads, 1};
    /*@ ghost if (0 <= pair.x && pair.x < a.count && 0 <= pair.y && pair.y < b.count)
            lemma_either_way(a, b, w, size, pair.x, pair.y);
              lemma_either_way(a, b, w, size, any_x, any_y);
              lemma_used(a, x); lemma_used(b, y); slc_lemma_total(w, size); */
    return merged(so_far, more) /*@ ghost (a, b) */;
}

/*@ ghost
  /@ requires AllResume(own, w, i, j) && less_i <= i && less_j <= j;
     terminates \true;
     assigns \nothing;
     ensures AllResume(own, w, less_i, less_j); @/
  static void lemma_fewer_queries(slc_w_share own, uint64_t *w, int32_t i, int32_t j,
      int32_t less_i, int32_t less_j) {}
*/

/* Fills both shares of W, and returns the cells read. */
/*@ requires inputs: AreInputs(a, b, w, a.length + b.length + 2) && a.count > 0 && b.count > 0;
    requires shares: a.suffixes.base == 0 && b.suffixes.base == a.length + 1;
    terminates \true;
    assigns w[0 .. a.length + b.length + 1];
    ensures w_invariant: WHolds(a, b, w, 0, 0);
    ensures total: Total(w, a.length + b.length + 2) <=
        AllCells(a.suffixes.table) + AllCells(b.suffixes.table);
    ensures reads: 0 <= \result <= 4 * (a.length + b.length + 2); */
static int64_t start_w(void *host, slc_input a, slc_input b, uint64_t *w) {
    /*@ ghost const int32_t size = a.length + b.length + 2; */
    /*@ assert lengths: a.suffixes.table->m == a.length && b.suffixes.table->m == b.length; */
    const int64_t of_a = slc_fill_w(host, a.suffixes, w) /*@ ghost (size) */;
    /*@ assert of_a: Total(w, b.suffixes.base) <= AllCells(a.suffixes.table); */
    /*@ ghost Filled: ; */
    const int64_t of_b = slc_fill_w(host, b.suffixes, w) /*@ ghost (size) */;
    /*@ assert of_b: Total(w, size) <=
            \at(Total(w, b.suffixes.base), Filled) + AllCells(b.suffixes.table); */
    /*@ assert kept: \forall integer e; 0 <= e <= a.length ==> w[e] == \at(w[e], Filled); */
    /*@ assert still: AllResume(a.suffixes, w, a.length, b.length); */
    /*@ ghost const int32_t rest_a = slc_lemma_rest(a, 0), rest_b = slc_lemma_rest(b, 0);
              lemma_fewer_queries(a.suffixes, w, a.length, b.length, rest_a, rest_b);
              lemma_fewer_queries(b.suffixes, w, b.length, a.length, rest_b, rest_a); */
    return of_a + of_b;
}

slc_search_result slc_search_candidates(void *host, slc_input a, slc_input b, uint64_t *w)
/*@ ghost (int32_t any_x, int32_t any_y) */ {
    slc_search_result so_far = {{0, 0, -1, 0}, 0, start_w(host, a, b, w), 1};
    /*@ ghost lemma_used(a, 0); lemma_used(b, 0); */
    int32_t x = 0;
    int32_t y = 0; /* B's intervals before y are finished; the paper deletes them */
    int32_t goes_on = 1;
    /*@ loop invariant Reached(a, b, w, x, y, so_far, any_x, any_y);
        loop assigns x, y, goes_on, so_far, w[0 .. a.length + b.length + 1];
        loop variant a.count - x + b.count - y; */
    while (goes_on && x < a.count && y < b.count) {
        /*@ ghost slc_lemma_rest(a, x); */
        const int32_t column = a.items[x].begin;
        const int64_t reads = so_far.reads;
        if (y < slc_partner_from(a.prefixes, b, slc_top_row(a.prefixes, column), column)) {
            so_far = finish_in_b(host, a, b, w, x, y, so_far) /*@ ghost (any_x, any_y) */;
            y++;
        } else {
            so_far = finish_in_a(host, a, b, w, x, y, so_far) /*@ ghost (any_x, any_y) */;
            x++;
        }
        goes_on = slc_paper_goes_on(host, so_far.reads - reads, x, a.count);
    }
    /*@ ghost lemma_used(a, x); lemma_used(b, y); slc_lemma_total(w, a.length + b.length + 2); */
    /*@ assert taken: x + y <= a.length + b.length + 2; */
    so_far.finished = goes_on;
    return so_far;
}
