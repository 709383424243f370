/* Of two partners with the same prefix LCS, the earlier has a suffix LCS at least as long, so theta
 * jumps to the first partner for each value. Every interval meets its partners in rising order, so
 * its suffix LCS only falls, and W resumes each column's scan where the last one stopped. */
#include "column_search.h"

#include "host.h"

#define NEITHER_TABLE (-1)

/*@ ghost
  int32_t slc_lemma_rest(slc_input own, int32_t x) { return own.length - own.items[x].end; }
*/

void slc_fill_theta(int32_t *theta, const striclcs_interval *items, int32_t count, int32_t length) {
    int32_t next = 0;
    /*@ loop invariant done: 0 <= position <= length + 1 && 0 <= next <= count;
        loop invariant next: \forall integer k; 0 <= k < count ==>
            (next <= k <==> position <= \at(items[k].begin, Pre));
        loop invariant range: \forall integer p; 0 <= p < position ==> 0 <= theta[p] <= count;
        loop invariant theta: \forall integer p, k; 0 <= p < position && 0 <= k < count ==>
            (theta[p] <= k <==> p <= \at(items[k].begin, Pre));
        loop invariant kept: \forall integer k; items[k].begin == \at(items[k].begin, Pre);
        loop assigns position, next, theta[0 .. length];
        loop variant length - position; */
    for (int32_t position = 0; position <= length; position++) {
        const int32_t own = next;
        if (next < count && items[next].begin == position) {
            next++;
        }
        theta[position] = own;
    }
}

int32_t slc_partner_from(const slc_table *table, slc_input other, int32_t s, int32_t column) {
    const int32_t position = s <= column ? slc_cell(table, s, column) : SLC_INFINITE;
    /*@ ghost if (s <= column) slc_lemma_cell(table, s, column, 0); */
    const int32_t partner = position == SLC_INFINITE ? other.count : other.theta[position];
    /*@ ghost
      /@ loop invariant 0 <= done <= other.count;
         loop invariant \forall integer y; 0 <= y < done ==>
             (partner <= y <==> s <= L(table->a, table->b, column, other.items[y].begin));
         loop assigns done;
         loop variant other.count - done; @/
      for (int32_t done = 0; done < other.count; done++) {
        const int32_t begin = other.items[done].begin;
        /@ assert partner <= done <==> position <= begin; @/
        if (s <= column) slc_lemma_cell(table, s, column, begin);
        else slc_lemma_bounds(table->a, table->b, column, begin);
        /@ assert partner <= done <==> s <= L(table->a, table->b, column, begin); @/
      }
    */
    return partner;
}

/*@ terminates \true;
    assigns \nothing; */
static void show_query(void *host, int32_t direction, int32_t side, int32_t own, int32_t other,
                       int32_t answer, int32_t answered_by) {
    slc_paper_shows_query(host, direction, side == 0 ? own : other, side == 0 ? other : own, answer,
                          answered_by);
}

/* Returns the LCS length of the last i symbols of one input and the last j of the other, from the
 * first one's table or else the other's. */
/*@ requires BothWhole(own.table, other.table) && IsShare(own, w, size) && IsShare(other, w, size);
    requires 0 <= i <= own.table->m && 0 <= j <= other.table->m && own.base + i != other.base + j;
    requires w_invariant: Resumes(own.table, i, j, w[own.base + i]) &&
        Resumes(other.table, j, i, w[other.base + j]);
    terminates \true;
    assigns w[own.base + i], w[other.base + j];
    ensures lemma_1: \result.row == L(own.table->a, own.table->b, i, j) &&
        0 <= \result.row <= STRICLCS_MAX_LENGTH;
    ensures w_invariant: Resumes(own.table, i, j, w[own.base + i]) &&
        Resumes(other.table, j, i, w[other.base + j]);
    ensures paid: 0 <= \result.reads <= 6 + 2 * STRICLCS_MAX_LENGTH &&
        \result.reads + Total(w, size) <= \old(Total(w, size)) + 4; */
static slc_column_scan suffix_lcs(void *host, slc_w_share own, slc_w_share other, uint64_t *w,
                                  int32_t i, int32_t j) /*@ ghost (int32_t size) */ {
    /*@ ghost slc_lemma_1(own.table, other.table, i, j); */
    const slc_column_scan first = slc_resume_scan(host, own, w, i, j) /*@ ghost (size) */;
    if (first.row != SLC_NO_ROW) {
        show_query(host, 1, own.side, i, j, first.row, own.side);
        return first;
    }
    slc_column_scan second = slc_resume_scan(host, other, w, j, i) /*@ ghost (size) */;
    const int32_t answered_by = second.row != SLC_NO_ROW ? other.side : NEITHER_TABLE;
    second.row = second.row != SLC_NO_ROW ? second.row : 0; /* capped tables may both lack it */
    second.reads += first.reads;
    show_query(host, 1, own.side, i, j, second.row, answered_by);
    return second;
}

/*@
// WHolds, after the x-th interval of `own` has met the others before the k-th.
predicate WHoldsMidway(slc_input own, slc_input other, uint64_t *w, integer x, integer y,
    integer k) =
    AllResume(own.suffixes, w, Rest(own, x) - 1, Rest(other, y)) &&
    AllResume(other.suffixes, w, Rest(other, y), Rest(own, x)) &&
    (k < other.count ==> Resumes(own.suffixes.table, Rest(own, x), Rest(other, k),
        w[own.suffixes.base + Rest(own, x)]));
*/

/*@ ghost
  /@ requires IsInput(own) && 0 <= x <= later;
     terminates \true;
     assigns \nothing;
     ensures later < own.count ==> Rest(own, later) <= Rest(own, x);
     ensures x < later < own.count ==> Rest(own, later) < Rest(own, x); @/
  static void lemma_rest_falls(slc_input own, int32_t x, int32_t later) {}

  /@ requires AllResume(own, w, at - 1 - own.base, j) &&
          Resumes(own.table, at - own.base, j, w[at]);
     terminates \true;
     assigns \nothing;
     ensures AllResume(own, w, at - own.base, j); @/
  static void lemma_one_more(slc_w_share own, uint64_t *w, int32_t at, int32_t j) {}

  /@ requires WHoldsMidway(own, other, w, x, y, k) && k < other.count;
     requires next < other.count ==> Rest(other, next) <= Rest(other, k);
     terminates \true;
     assigns \nothing;
     ensures WHoldsMidway(own, other, w, x, y, next); @/
  static void lemma_next_partner(slc_input own, slc_input other, uint64_t *w, int32_t x, int32_t y,
      int32_t k, int32_t next) {}

  /@ requires WHoldsMidway(own, other, w, x, y, k) && next == x + 1;
     requires next < own.count ==> Rest(own, next) < Rest(own, x);
     terminates \true;
     assigns \nothing;
     ensures WHolds(own, other, w, next, y); @/
  static void lemma_next_interval(slc_input own, slc_input other, uint64_t *w, int32_t x, int32_t y,
      int32_t k, int32_t next) {
    /@ assert own: next < own.count ==>
            AllResume(own.suffixes, w, Rest(own, next), Rest(other, y)); @/
    /@ assert other: next < own.count ==>
            AllResume(other.suffixes, w, Rest(other, y), Rest(own, next)); @/
  }
*/

/* Does suffix_lcs for the x-th interval of `own` and the other's k-th. */
/*@ requires AreInputs(own, other, w, size) && 0 <= x < own.count && 0 <= y <= k < other.count;
    requires w_invariant: WHoldsMidway(own, other, w, x, y, k);
    terminates \true;
    assigns w[0 .. size - 1];
    ensures after: \result.row == After(own, other, x, k) &&
        0 <= \result.row <= STRICLCS_MAX_LENGTH;
    ensures w_invariant: WHoldsMidway(own, other, w, x, y, k);
    ensures paid: 0 <= \result.reads <= 6 + 2 * STRICLCS_MAX_LENGTH &&
        \result.reads + Total(w, size) <= \old(Total(w, size)) + 4; */
static slc_column_scan suffix_of_pair(void *host, slc_input own, slc_input other, uint64_t *w,
                                      int32_t x, int32_t k) /*@ ghost (int32_t y, int32_t size) */ {
    /*@ ghost slc_lemma_rest(own, x); slc_lemma_rest(other, k); */
    const int32_t i = own.length - own.items[x].end;
    const int32_t j = other.length - other.items[k].end;
    /*@ assert earlier: 0 <= j <= Rest(other, y) <= other.length && 0 <= i <= own.length; */
    /*@ ghost const int32_t at = other.suffixes.base + j; */
    /*@ assert resumes: Resumes(other.suffixes.table, at - other.suffixes.base, i, w[at]); */
    const slc_column_scan found =
        suffix_lcs(host, own.suffixes, other.suffixes, w, i, j) /*@ ghost (size) */;
    /*@ assert kept: \forall integer e;
            e != at && e != own.suffixes.base + i ==> w[e] == \at(w[e], Pre); */
    /*@ assert own: AllResume(own.suffixes, w, i - 1, Rest(other, y)); */
    /*@ assert stored: Resumes(other.suffixes.table, at - other.suffixes.base, i, w[at]); */
    /*@ ghost
      const int32_t last = other.suffixes.base + slc_lemma_rest(other, y);
      /@ loop invariant other.suffixes.base <= e <= last + 1;
         loop invariant AllResume(other.suffixes, w, e - 1 - other.suffixes.base, i);
         loop assigns e;
         loop variant last - e; @/
      for (int32_t e = other.suffixes.base; e <= last; e++) {
        /@ assert was: \let entry = e;
                Resumes(other.suffixes.table, e - other.suffixes.base, i, \at(w[entry], Pre)); @/
        /@ assert apart: e != own.suffixes.base + i; @/
        if (e == at) {
          /@ assert is_new: Resumes(other.suffixes.table, e - other.suffixes.base, i, w[e]); @/
        } else {
          /@ assert is_old: \let entry = e; w[e] == \at(w[entry], Pre); @/
        }
        lemma_one_more(other.suffixes, w, e, i);
      }
    */
    /*@ assert other: AllResume(other.suffixes, w, Rest(other, y), i); */
    /*@ assert scanned: Resumes(own.suffixes.table, Rest(own, x), Rest(other, k),
            w[own.suffixes.base + Rest(own, x)]); */
    return found;
}

/* One partner's prefix LCS (`row`), and the first later partner with a longer one. */
typedef struct {
    int32_t row, partner;
    int64_t reads;
} column_step;

/* Finds the prefix LCS of the x-th interval of `own` and the other's k-th, and the next partner
 * with a longer one. By the dominance rule, no partner between them scores more than the k-th. */
/*@ requires AreInputs(own, other, w, size) && 0 <= x < own.count && 0 <= k < other.count;
    requires TopRow(*own.prefixes, own.items[x].begin) <= s <= Before(own, other, x, k);
    requires 0 <= any < other.count;
    terminates \true;
    assigns \nothing;
    ensures row: s <= \result.row == Before(own, other, x, k) <= STRICLCS_MAX_LENGTH;
    ensures finite: \result.row <
        TopRow(*own.prefixes, own.items[x].begin) + Rows(own.prefixes, own.items[x].begin);
    ensures next: k < \result.partner <= other.count &&
        (\result.partner < other.count ==> \result.row < Before(own, other, x, \result.partner));
    ensures dominance: k <= any < \result.partner ==>
        Before(own, other, x, any) <= \result.row &&
            After(own, other, x, any) <= After(own, other, x, k);
    ensures reads: 0 <= \result.reads <= 4 + \result.row - s; */
static column_step step_down(void *host, slc_input own, slc_input other, int32_t x, int32_t k,
                             int32_t s)
/*@ ghost (uint64_t *w, int32_t size, int32_t any) */ {
    /*@ ghost slc_lemma_rest(own, x); slc_lemma_rest(other, k); slc_lemma_rest(other, any); */
    const int32_t column = own.items[x].begin;
    const int32_t begin = other.items[k].begin;
    /*@ ghost const slc_table *behind = own.suffixes.table;
              const int32_t rest = own.length - own.items[x].end;
              slc_lemma_bounds(own.prefixes->a, own.prefixes->b, column, begin);
              slc_lemma_growth(own.prefixes->a, own.prefixes->b, column, begin, column,
                  other.length);
              if (k <= any) slc_lemma_growth(behind->a, behind->b, rest,
                  other.length - other.items[any].end, rest, other.length - other.items[k].end); */
    /*@ assert shorter: k <= any ==> After(own, other, x, any) <= After(own, other, x, k); */
    const slc_column_scan found = slc_scan_column(own.prefixes, column, begin, s);
    /*@ assert found: found.row == Before(own, other, x, k); */
    show_query(host, 0, own.suffixes.side, column, begin, found.row, own.suffixes.side);
    const column_step step = {
        found.row, slc_partner_from(own.prefixes, other, found.row + 1, column), found.reads + 1};
    /*@ assert passed: step.partner <= any <==> found.row + 1 <= Before(own, other, x, any); */
    return step;
}

slc_search_result slc_scan_interval(void *host, slc_input own, slc_input other, uint64_t *w,
                                    int32_t x, int32_t y) /*@ ghost (int32_t size, int32_t any) */ {
    /*@ ghost slc_lemma_rest(own, x); */
    const int32_t column = own.items[x].begin;
    const int32_t top = slc_top_row(own.prefixes, column);
    const int32_t first = slc_partner_from(own.prefixes, other, top, column);
    slc_scored_pair best = {x, 0, -1, 0};
    int64_t candidates = 0;
    int64_t reads = 1;
    int32_t s = top;
    int32_t k = first > y ? first : y; /* in a capped table, the top cell may point past y */
    /*@ ghost const int32_t at = own.suffixes.base + own.length - own.items[x].end; */
    /*@ assert resumes: Resumes(own.suffixes.table, at - own.suffixes.base, Rest(other, y),
            w[at]); */
    /*@ ghost lemma_rest_falls(other, y, k); */
    /*@ loop invariant partner: y <= k <= other.count &&
            (k < other.count ==> s <= Before(own, other, x, k));
        loop invariant row: 0 <= top <= s <= top + Rows(own.prefixes, column) &&
            s <= STRICLCS_MAX_LENGTH + 1;
        loop invariant real: IsScored(own, other, best) && best.x == x;
        loop invariant best: y <= any < k && top <= Before(own, other, x, any) ==>
            Before(own, other, x, any) + After(own, other, x, any) <= best.prefix + best.suffix;
        loop invariant w_invariant: WHoldsMidway(own, other, w, x, y, k);
        loop invariant candidates: 0 <= candidates <= s - top;
        loop invariant small: 0 <= reads <= 1 + 4 * STRICLCS_MAX_LENGTH * candidates;
        loop invariant paid: reads + Total(w, size) <= Total{Pre}(w, size) + 1 + 8 * (s - top);
        loop assigns s, k, best, candidates, reads, w[0 .. size - 1];
        loop variant other.count - k; */
    while (k < other.count) {
        const column_step step = step_down(host, own, other, x, k, s) /*@ ghost (w, size, any) */;
        const slc_column_scan suffix =
            suffix_of_pair(host, own, other, w, x, k) /*@ ghost (y, size) */;
        if (step.row + suffix.row > best.prefix + best.suffix) {
            best.y = k;
            best.prefix = step.row;
            best.suffix = suffix.row;
        }
        /*@ ghost lemma_rest_falls(other, k, step.partner);
                  lemma_next_partner(own, other, w, x, y, k, step.partner); */
        candidates++;
        reads += step.reads + suffix.reads;
        s = step.row + 1;
        k = step.partner;
    }
    /*@ ghost lemma_rest_falls(own, x, x + 1);
              lemma_next_interval(own, other, w, x, y, k, x + 1); */
    const slc_search_result found = {best, candidates, reads, 1};
    return found;
}
