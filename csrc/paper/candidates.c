/* Of two intervals with the same prefix LCS, the earlier has the longer suffix, so theta jumps to
 * the first interval of each value. Every interval meets its partners in rising order, so its
 * suffix LCS only falls, and W resumes each column's scan where the last one stopped. */
#include "candidates.h"

#include "host.h"

#define NEITHER_TABLE (-1)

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

/* Returns the index of the other input's first interval that begins at or after the position in
 * cell (s, column) of a prefix table, or else that input's count. This reads one cell. */
/*@ requires CanAsk(table, column, 0) && TopRow(*table, column) <= s;
    requires other.length == table->n && 0 <= other.count <= STRICLCS_MAX_LENGTH;
    requires Inside(other.items, 0, other.count, other.length);
    requires IsTheta(other.theta, other.items, other.count, other.length);
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result <= other.count;
    ensures first: \forall integer y; 0 <= y < other.count ==>
        (\result <= y <==> s <= L(table->a, table->b, column, other.items[y].begin)); */
static int32_t partner_from(const slc_table *table, slc_input other, int32_t s, int32_t column) {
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
    slc_paper_shows_query(host, direction, side == 0 ? own : other, side == 0 ? other : own, answer, answered_by);
}

/* Returns the LCS length of the last i symbols of one input and the last j of the other, from the
 * first one's table or else the other's. */
/*@ requires BothWhole(own.table, other.table) && IsShare(own, w, size) && IsShare(other, w, size);
    requires 0 <= i <= own.table->m && 0 <= j <= other.table->m && own.base + i != other.base + j;
    requires w_invariant: Resumes(own.table, i, j, w[own.base + i]) && Resumes(other.table, j, i, w[other.base + j]);
    terminates \true;
    assigns w[own.base + i], w[other.base + j];
    ensures lemma_1: \result.row == L(own.table->a, own.table->b, i, j) && 0 <= \result.row <= STRICLCS_MAX_LENGTH;
    ensures w_invariant: Resumes(own.table, i, j, w[own.base + i]) && Resumes(other.table, j, i, w[other.base + j]);
    ensures paid: 0 <= \result.reads <= 6 + 2 * STRICLCS_MAX_LENGTH && \result.reads + Total(w, size) <= \old(Total(w, size)) + 4; */
static slc_column_scan suffix_lcs(void *host, slc_w_share own, slc_w_share other, uint64_t *w, int32_t i,
                           int32_t j) /*@ ghost (int32_t size) */ {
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
// W's invariant, while the x-th interval of `own` meets the other's intervals from the y-th on. It
// covers each query that is still to come.
predicate WHolds(slc_input own, slc_input other, uint64_t *w, integer x, integer y) =
    x < own.count && y < other.count ==>
        AllResume(own.suffixes, w, Rest(own, x), Rest(other, y)) &&
        AllResume(other.suffixes, w, Rest(other, y), Rest(own, x));

// The same, after that interval has met the others before the k-th.
predicate WHoldsMidway(slc_input own, slc_input other, uint64_t *w, integer x, integer y, integer k) =
    AllResume(own.suffixes, w, Rest(own, x) - 1, Rest(other, y)) &&
    AllResume(other.suffixes, w, Rest(other, y), Rest(own, x)) &&
    (k < other.count ==> Resumes(own.suffixes.table, Rest(own, x), Rest(other, k), w[own.suffixes.base + Rest(own, x)]));
*/

/* Does suffix_lcs for the x-th interval of `own` and the other's k-th. */
/*@ requires AreInputs(own, other, w, size) && 0 <= x < own.count && 0 <= y <= k < other.count;
    requires w_invariant: WHoldsMidway(own, other, w, x, y, k);
    terminates \true;
    assigns w[0 .. size - 1];
    ensures after: \result.row == After(own, other, x, k) && 0 <= \result.row <= STRICLCS_MAX_LENGTH;
    ensures w_invariant: WHoldsMidway(own, other, w, x, y, k);
    ensures paid: 0 <= \result.reads <= 6 + 2 * STRICLCS_MAX_LENGTH && \result.reads + Total(w, size) <= \old(Total(w, size)) + 4; */
static slc_column_scan suffix_of_pair(void *host, slc_input own, slc_input other, uint64_t *w, int32_t x,
                               int32_t k) /*@ ghost (int32_t y, int32_t size) */ {
    const int32_t i = own.length - own.items[x].end;
    const int32_t j = other.length - other.items[k].end;
    /*@ assert earlier: 0 <= j <= Rest(other, y) <= other.length && 0 <= i <= own.length; */
    /*@ ghost const int32_t at = other.suffixes.base + j; */
    /*@ assert resumes: Resumes(other.suffixes.table, at - other.suffixes.base, i, w[at]); */
    const slc_column_scan found = suffix_lcs(host, own.suffixes, other.suffixes, w, i, j) /*@ ghost (size) */;
    /*@ assert kept: \forall integer e; e != at && e != own.suffixes.base + i ==> w[e] == \at(w[e], Pre); */
    /*@ assert own: AllResume(own.suffixes, w, i - 1, Rest(other, y)); */
    /*@ assert other: AllResume(other.suffixes, w, Rest(other, y), i); */
    return found;
}

/* A row of a prefix table's column, and the first partner whose prefix LCS reaches that row. */
typedef struct {
    int32_t row, partner;
    int64_t reads;
} column_step;

/* Finds the prefix LCS of the x-th interval of `own` and the other's k-th, and the next partner with
 * a longer one. By the dominance rule, no partner between them scores more than the k-th. */
/*@ requires AreInputs(own, other, w, size) && 0 <= x < own.count && 0 <= k < other.count;
    requires TopRow(*own.prefixes, own.items[x].begin) <= s <= Before(own, other, x, k);
    requires 0 <= any < other.count;
    terminates \true;
    assigns \nothing;
    ensures row: s <= \result.row == Before(own, other, x, k) <= STRICLCS_MAX_LENGTH;
    ensures finite: \result.row < TopRow(*own.prefixes, own.items[x].begin) + Rows(own.prefixes, own.items[x].begin);
    ensures next: k < \result.partner <= other.count &&
        (\result.partner < other.count ==> \result.row < Before(own, other, x, \result.partner));
    ensures dominance: k <= any < \result.partner ==>
        Before(own, other, x, any) <= \result.row && After(own, other, x, any) <= After(own, other, x, k);
    ensures reads: 0 <= \result.reads <= 4 + \result.row - s; */
static column_step step_down(void *host, slc_input own, slc_input other, int32_t x, int32_t k, int32_t s)
/*@ ghost (uint64_t *w, int32_t size, int32_t any) */ {
    const int32_t column = own.items[x].begin;
    const int32_t begin = other.items[k].begin;
    /*@ ghost const slc_table *behind = own.suffixes.table;
              const int32_t rest = own.length - own.items[x].end;
              slc_lemma_bounds(own.prefixes->a, own.prefixes->b, column, begin);
              slc_lemma_growth(own.prefixes->a, own.prefixes->b, column, begin, column, other.length);
              if (k <= any) slc_lemma_growth(behind->a, behind->b, rest, other.length - other.items[any].end, rest, other.length - other.items[k].end); */
    const slc_column_scan found = slc_scan_column(own.prefixes, column, begin, s);
    /*@ assert found: found.row == Before(own, other, x, k); */
    show_query(host, 0, own.suffixes.side, column, begin, found.row, own.suffixes.side);
    const column_step step = {found.row, partner_from(own.prefixes, other, found.row + 1, column), found.reads + 1};
    return step;
}

/* Scores the x-th interval of `own` with the other's intervals from the y-th on. It runs down the
 * interval's column, and scores only the first partner for each prefix LCS. */
/*@ requires AreInputs(own, other, w, size) && 0 <= x < own.count && 0 <= y < other.count;
    requires 0 <= any < other.count;
    requires w_invariant: WHolds(own, other, w, x, y);
    terminates \true;
    assigns w[0 .. size - 1];
    ensures real: IsScored(own, other, \result.best);
    ensures best: y <= any && TopRow(*own.prefixes, own.items[x].begin) <= Before(own, other, x, any) ==>
        Before(own, other, x, any) + After(own, other, x, any) <= \result.best.prefix + \result.best.suffix;
    ensures w_invariant: WHolds(own, other, w, x + 1, y);
    ensures candidates: 0 <= \result.candidates <= Rows(own.prefixes, own.items[x].begin);
    ensures paid: 0 <= \result.reads && \result.reads + Total(w, size) <=
        \old(Total(w, size)) + 1 + 8 * Rows(own.prefixes, own.items[x].begin); */
static slc_search_result scan_interval(void *host, slc_input own, slc_input other, uint64_t *w,
                                       int32_t x, int32_t y) /*@ ghost (int32_t size, int32_t any) */ {
    const int32_t column = own.items[x].begin;
    const int32_t top = slc_top_row(own.prefixes, column);
    const int32_t first = partner_from(own.prefixes, other, top, column);
    slc_scored_pair best = {x, 0, -1, 0};
    int64_t candidates = 0;
    int64_t reads = 1;
    int32_t s = top;
    int32_t k = first > y ? first : y; /* in a capped table, the top cell may point past y */
    /*@ ghost const int32_t at = own.suffixes.base + own.length - own.items[x].end; */
    /*@ assert resumes: Resumes(own.suffixes.table, at - own.suffixes.base, Rest(other, y), w[at]); */
    /*@ assert later: k < other.count ==> Rest(other, k) <= Rest(other, y); */
    /*@ loop invariant partner: y <= k <= other.count && (k < other.count ==> s <= Before(own, other, x, k));
        loop invariant row: 0 <= top <= s <= top + Rows(own.prefixes, column) && s <= STRICLCS_MAX_LENGTH + 1;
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
        const slc_column_scan suffix = suffix_of_pair(host, own, other, w, x, k) /*@ ghost (y, size) */;
        if (step.row + suffix.row > best.prefix + best.suffix) {
            best.y = k;
            best.prefix = step.row;
            best.suffix = suffix.row;
        }
        /*@ assert later: step.partner < other.count ==> Rest(other, step.partner) <= Rest(other, k); */
        candidates++;
        reads += step.reads + suffix.reads;
        s = step.row + 1;
        k = step.partner;
    }
    /*@ assert next: x + 1 < own.count ==> Rest(own, x + 1) < Rest(own, x); */
    const slc_search_result found = {best, candidates, reads, 1};
    return found;
}

/*@
// The cells of one input's prefix table that its intervals before the x-th can have used.
logic integer Used(slc_input own, integer x) =
    Cells(own.prefixes, x < own.count ? own.items[x].begin : own.length + 1);

// What filling one input's share of W may read, plus that share's total at the start.
logic integer Budget(slc_input own) = 4 * (own.length + 1) + AllCells(own.suffixes.table);

// What the search knows once every pair with an earlier interval than the x-th of A, or than the y-th
// of B, is done.
predicate Reached(slc_input a, slc_input b, uint64_t *w, integer x, integer y, slc_search_result so_far,
                  integer any_x, integer any_y) =
    0 <= x <= a.count && 0 <= y <= b.count && IsScored(a, b, so_far.best) && WHolds(a, b, w, x, y) &&
    (any_x < x || any_y < y ==>
        Before(a, b, any_x, any_y) + After(a, b, any_x, any_y) <= so_far.best.prefix + so_far.best.suffix) &&
    0 <= so_far.candidates <= Used(a, x) + Used(b, y) && 0 <= so_far.reads &&
    so_far.reads + Total(w, a.length + b.length + 2) <= Budget(a) + Budget(b) + 2 * (x + y) + 8 * (Used(a, x) + Used(b, y));
*/

/*@ ghost
  /@ requires CanAsk(own.prefixes, 0, 0) && CanAsk(own.suffixes.table, 0, 0) && IsInput(own) && 0 <= x <= own.count;
     terminates \true;
     assigns \nothing;
     ensures all: 0 <= Used(own, x) <= AllCells(own.prefixes) <= 0x200000000000000;
     ensures budget: 0 <= Budget(own) <= 0x200000000000000;
     ensures next: x < own.count ==> Used(own, x) + Rows(own.prefixes, own.items[x].begin) <= Used(own, x + 1) <= AllCells(own.prefixes); @/
  static void lemma_used(slc_input own, int32_t x) {
    const int32_t end = own.length + 1;
    const int32_t column = x < own.count ? own.items[x].begin : end;
    slc_lemma_cells(own.prefixes, column, end);
    slc_lemma_cells(own.suffixes.table, 0, end);
    if (x < own.count) {
      const int32_t next = x + 1 < own.count ? own.items[x + 1].begin : end;
      slc_lemma_cells(own.prefixes, column + 1, next);
      slc_lemma_cells(own.prefixes, next, end);
      /@ assert Cells(own.prefixes, column + 1) == Cells(own.prefixes, column) + Rows(own.prefixes, column); @/
    }
  }

  /@ requires AreInputs(a, b, w, size) && 0 <= x < a.count && 0 <= y < b.count;
     terminates \true;
     assigns \nothing;
     ensures Before(a, b, x, y) == Before(b, a, y, x) && After(a, b, x, y) == After(b, a, y, x); @/
  static void lemma_either_way(slc_input a, slc_input b, uint64_t *w, int32_t size, int32_t x, int32_t y) {
    slc_lemma_symmetry(a.prefixes->a, a.prefixes->b, a.items[x].begin, b.items[y].begin);
    slc_lemma_symmetry(a.suffixes.table->a, a.suffixes.table->b, a.length - a.items[x].end, b.length - b.items[y].end);
  }
*/

/* Adds one interval's counts to the search's, and keeps the better pair. Of equal scores, the first
 * wins. */
/*@ requires 0 <= so_far.candidates && 0 <= more.candidates && so_far.candidates + more.candidates <= INT64_MAX;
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

/* The paper's case 1: F_A holds the prefix LCS of A's x-th interval with each of B's that is left. */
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
    const slc_search_result more = scan_interval(host, a, b, w, x, y) /*@ ghost (size, any_y) */;
    /*@ ghost lemma_used(a, x); lemma_used(b, y); slc_lemma_total(w, size); */
    return merged(so_far, more) /*@ ghost (a, b) */;
}

/* The paper's case 2: F_A is undefined for the x-th interval of A and the y-th of B. By Lemma 1, F_B
 * then holds the prefix LCS of B's interval with that one of A, and so with each later one. */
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
              slc_lemma_1(a.prefixes, b.prefixes, a.items[x].begin, b.items[y].begin);
              if (x <= any_x) slc_lemma_growth(b.prefixes->a, b.prefixes->b, b.items[y].begin, a.items[x].begin, b.items[y].begin, a.items[any_x].begin); */
    /*@ assert held: x <= any_x ==> TopRow(*b.prefixes, b.items[y].begin) <= Before(b, a, y, any_x); */
    const slc_search_result turned = scan_interval(host, b, a, w, y, x) /*@ ghost (size, any_x) */;
    const slc_scored_pair pair = {turned.best.y, turned.best.x, turned.best.prefix, turned.best.suffix};
    const slc_search_result more = {pair, turned.candidates, turned.reads, 1};
    /*@ ghost if (pair.prefix != -1 && 0 <= pair.x && pair.x < a.count && 0 <= pair.y && pair.y < b.count) lemma_either_way(a, b, w, size, pair.x, pair.y);
              lemma_either_way(a, b, w, size, any_x, any_y);
              lemma_used(a, x); lemma_used(b, y); slc_lemma_total(w, size); */
    return merged(so_far, more) /*@ ghost (a, b) */;
}

/* Fills both shares of W, and returns the cells read. */
/*@ requires inputs: AreInputs(a, b, w, a.length + b.length + 2) && a.count > 0 && b.count > 0;
    requires shares: a.suffixes.base == 0 && b.suffixes.base == a.length + 1;
    terminates \true;
    assigns w[0 .. a.length + b.length + 1];
    ensures w_invariant: WHolds(a, b, w, 0, 0);
    ensures total: Total(w, a.length + b.length + 2) <= AllCells(a.suffixes.table) + AllCells(b.suffixes.table);
    ensures reads: 0 <= \result <= 4 * (a.length + b.length + 2); */
static int64_t start_w(void *host, slc_input a, slc_input b, uint64_t *w) {
    /*@ ghost const int32_t size = a.length + b.length + 2; */
    const int64_t of_a = slc_fill_w(host, a.suffixes, w) /*@ ghost (size) */;
    /*@ ghost Filled: ; */
    const int64_t of_b = slc_fill_w(host, b.suffixes, w) /*@ ghost (size) */;
    /*@ assert kept: \forall integer e; 0 <= e <= a.length ==> w[e] == \at(w[e], Filled); */
    /*@ assert still: AllResume(a.suffixes, w, a.length, b.length); */
    /*@ assert inside: 0 <= Rest(a, 0) <= a.length && 0 <= Rest(b, 0) <= b.length; */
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
        const int32_t column = a.items[x].begin;
        const int64_t reads = so_far.reads;
        if (y < partner_from(a.prefixes, b, slc_top_row(a.prefixes, column), column)) {
            so_far = finish_in_b(host, a, b, w, x, y, so_far) /*@ ghost (any_x, any_y) */;
            y++;
        } else {
            so_far = finish_in_a(host, a, b, w, x, y, so_far) /*@ ghost (any_x, any_y) */;
            x++;
        }
        goes_on = slc_paper_goes_on(host, so_far.reads - reads, x, a.count);
    }
    /*@ ghost lemma_used(a, x); lemma_used(b, y); slc_lemma_total(w, a.length + b.length + 2); */
    so_far.finished = goes_on;
    return so_far;
}
