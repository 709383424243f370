#include "resumed_scans.h"

#include "host.h"

/*@ ghost
  void slc_lemma_cells(const slc_table *t, int32_t from, int32_t to) {
    /@ loop invariant 0 <= k <= to;
       loop invariant 0 <= Cells(t, k) <= k * (STRICLCS_MAX_LENGTH + 1);
       loop invariant from <= k ==> 0 <= Cells(t, from) <= Cells(t, k);
       loop assigns k;
       loop variant to - k; @/
    for (int32_t k = 0; k < to; k++) {
      slc_lemma_bounds(t->a, t->b, k, t->n);
      /@ assert 0 <= Rows(t, k) <= STRICLCS_MAX_LENGTH + 1; @/
      /@ assert Cells(t, k + 1) == Cells(t, k) + Rows(t, k); @/
    }
  }

  void slc_lemma_total(const uint64_t *w, int32_t size) {
    /@ loop invariant 0 <= k <= size && 0 <= Total(w, k);
       loop assigns k;
       loop variant size - k; @/
    for (int32_t k = 0; k < size; k++) {
      /@ assert 0 <= w[k]; @/
    }
  }

  /@ requires 0 <= i <= STRICLCS_MAX_LENGTH && 0 <= j <= STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures \forall integer k; 0 <= k <= j ==> L(a, b, i, k) <= L(a, b, i, j); @/
  static void lemma_row_rises(const uint32_t *a, const uint32_t *b, int32_t i, int32_t j) {
    /@ loop invariant 0 <= done <= j + 1;
       loop invariant \forall integer k; 0 <= k < done ==> L(a, b, i, k) <= L(a, b, i, j);
       loop assigns done;
       loop variant j - done; @/
    for (int32_t done = 0; done <= j; done++) {
      slc_lemma_growth(a, b, i, done, i, j);
    }
  }
*/

/*@ requires 0 <= at < size <= SLC_MOST_W_ENTRIES && \valid(w + at) && 0 <= entry;
    terminates \true;
    assigns w[at];
    ensures stored: w[at] == entry;
    ensures before: Total(w, at) == \old(Total(w, at));
    ensures total: Total(w, size) == \old(Total(w, size) - w[at]) + entry; */
static void store_entry(uint64_t *w, int32_t at, int32_t entry) /*@ ghost (int32_t size) */ {
    w[at] = (uint64_t)entry;
    /*@ ghost
      /@ loop invariant 0 <= k <= size;
         loop invariant k <= at ==> Total(w, k) == Total{Pre}(w, k);
         loop invariant k > at ==> Total(w, at) == Total{Pre}(w, at) &&
             Total(w, k) == Total{Pre}(w, k) - \at(w[at], Pre) + entry;
         loop assigns k;
         loop variant size - k; @/
      for (int32_t k = 0; k < size; k++) {
        /@ assert Total(w, k + 1) == Total(w, k) + w[k]; @/
      }
    */
}

/* Returns column i's last finite row, or its top row if it has none. `hint` is the result for
 * column i - 1, which is at most one row away. */
/*@ requires CanAsk(table, i, 0) &&
        (i == 0 ? hint == 0 : hint ==
            \max(TopRow(*table, i - 1), L(table->a, table->b, i - 1, table->n)));
    terminates \true;
    assigns \nothing;
    ensures row: \result.row == \max(TopRow(*table, i), L(table->a, table->b, i, table->n));
    ensures resumes: Resumes(table, i, table->n, \result.row - TopRow(*table, i));
    ensures reads: 0 <= \result.reads <= 4; */
static slc_column_scan last_finite_row(const slc_table *table, int32_t i, int32_t hint) {
    slc_column_scan found = slc_scan_column(table, i, table->n, hint);
    /*@ ghost slc_lemma_bounds(table->a, table->b, i, table->n);
              lemma_row_rises(table->a, table->b, i, table->n);
              if (i > 0) slc_lemma_growth(table->a, table->b, i - 1, table->n, i, table->n); */
    if (found.row == SLC_NO_ROW) { /* only a capped table has a column with no finite cell */
        found.row = slc_top_row(table, i);
    }
    return found;
}

int64_t slc_fill_w(void *host, slc_w_share own, uint64_t *w) /*@ ghost (int32_t size) */ {
    const slc_table *table = own.table;
    int64_t reads = 0;
    int32_t row = 0;
    /*@ loop invariant done: 0 <= i <= table->m + 1 && 0 <= reads <= 4 * i;
        loop invariant row: i == 0 ?
            row == 0 : row == \max(TopRow(*table, i - 1), L(table->a, table->b, i - 1, table->n));
        loop invariant w_invariant: AllResume(own, w, i - 1, table->n);
        loop invariant total: Total(w, own.base + i) <= Total{Pre}(w, own.base) + Cells(table, i);
        loop assigns i, row, reads, w[own.base .. own.base + table->m];
        loop variant table->m - i; */
    for (int32_t i = 0; i <= table->m; i++) {
        const slc_column_scan found = last_finite_row(table, i, row);
        const int32_t entry = found.row - slc_top_row(table, i);
        /*@ assert cells: Cells(table, i) + entry <= Cells(table, i + 1); */
        store_entry(w, own.base + i, entry) /*@ ghost (size) */;
        /*@ assert added: Total(w, own.base + i + 1) == Total(w, own.base + i) + entry; */
        slc_paper_shows_w(host, own.side, i, slc_top_row(table, i) + (int32_t)w[own.base + i]);
        row = found.row;
        reads += found.reads;
    }
    return reads;
}

slc_column_scan slc_resume_scan(void *host, slc_w_share own, uint64_t *w, int32_t i, int32_t j)
/*@ ghost (int32_t size) */ {
    const int32_t top = slc_top_row(own.table, i);
    const int32_t start = top + (int32_t)w[own.base + i];
    /*@ assert from_above: L(own.table->a, own.table->b, i, j) <= start; */
    const slc_column_scan found = slc_scan_column(own.table, i, j, start);
    if (found.row != SLC_NO_ROW) {
        /*@ ghost lemma_row_rises(own.table->a, own.table->b, i, j); */
        store_entry(w, own.base + i, found.row - top) /*@ ghost (size) */;
        slc_paper_shows_w(host, own.side, i, top + (int32_t)w[own.base + i]);
    }
    return found;
}
