#include "sparse_query.h"

/*@ ghost
  void slc_lemma_cell(const slc_table *t, int32_t s, int32_t i, int32_t j) {
    const int32_t d = i - s;
    const int64_t from = t->start[d];
    const int64_t to = t->start[d + 1];
    /@ assert built: 0 <= d < t->diagonals && ShapeOf(*t, t->diagonals); @/
    /@ assert ordered: 0 <= from < to; @/
    /@ assert not_last: d + 1 < t->diagonals ==> to < t->start[t->diagonals]; @/
    /@ assert inside: 0 <= from < to <= t->capacity; @/
    /@ assert exact: ExactAt(*t, d, from, to); @/
    if (s < to - from) {
      const int32_t cell = t->cells[from + s];
      /@ assert least: cell <= t->n && IsLeast(t->a, t->b, t->n, s, i, cell); @/
      /@ assert finite: F(*t, s, i) == cell; @/
      if (cell <= j) {
        slc_lemma_growth(t->a, t->b, i, cell, i, j);
        /@ assert reached: s <= L(t->a, t->b, i, j); @/
      } else {
        slc_lemma_growth(t->a, t->b, i, j, i, cell - 1);
        /@ assert short: L(t->a, t->b, i, j) < s; @/
      }
    } else {
      const int32_t end = (int32_t)(to - from + d);
      /@ assert end: end == to - from + d && end <= i && d == i - s; @/
      /@ assert ends: L(t->a, t->b, end, t->n) < end - d; @/
      slc_lemma_growth(t->a, t->b, end, t->n, i, t->n);
      /@ assert ended: L(t->a, t->b, i, t->n) < s; @/
      slc_lemma_growth(t->a, t->b, i, j, i, t->n);
      /@ assert infinite: F(*t, s, i) == SLC_INFINITE && L(t->a, t->b, i, j) < s; @/
    }
  }

  /@ requires CanAsk(t, i, 0) && TopRow(*t, i) <= s <= u <= i;
     terminates \true;
     assigns \nothing;
     ensures rising: F(*t, s, i) <= F(*t, u, i); @/
  void slc_lemma_column_rises(const slc_table *t, int32_t s, int32_t u, int32_t i) {
    slc_lemma_cell(t, s, i, 0);
    slc_lemma_cell(t, u, i, 0);
    const int64_t from = t->start[i - u];
    const int32_t lower = u < t->start[i - u + 1] - from ? t->cells[from + u] : SLC_INFINITE;
    if (lower <= t->n) {
      slc_lemma_cell(t, s, i, lower);
      slc_lemma_cell(t, u, i, lower);
    }
  }

  /@ requires CanAsk(t, i, j) && TopRow(*t, i) <= s <= i;
     requires F(*t, s, i) <= j && (s == i || F(*t, s + 1, i) > j);
     terminates \true;
     assigns \nothing;
     ensures s == L(t->a, t->b, i, j); @/
  static void lemma_last_row(const slc_table *t, int32_t s, int32_t i, int32_t j) {
    slc_lemma_cell(t, s, i, j);
    if (s < i) slc_lemma_cell(t, s + 1, i, j);
    slc_lemma_bounds(t->a, t->b, i, j);
  }

  void slc_lemma_1(const slc_table *f_a, const slc_table *f_b, int32_t i, int32_t j) {
    slc_lemma_bounds(f_a->a, f_a->b, i, j);
    slc_lemma_growth(f_a->a, f_a->b, i, j, f_a->m, f_a->n);
    slc_lemma_symmetry(f_a->a, f_a->b, i, j);
    slc_lemma_symmetry(f_a->a, f_a->b, f_a->m, f_a->n);
  }
*/

slc_column_scan slc_scan_column(const slc_table *table, int32_t i, int32_t j, int32_t hint) {
    const int32_t top = slc_top_row(table, i);
    /*@ ghost slc_lemma_cell(table, top, i, j); */
    if (slc_cell(table, top, i) > j) {
        const slc_column_scan none = {SLC_NO_ROW, 1};
        return none;
    }
    /*@ assert top: top <= i; */
    int32_t s = hint < top ? top : hint;
    s = s > i ? i : s;
    /*@ ghost const int32_t start = s; */
    int64_t reads = 2;
    /*@ loop invariant top <= s <= start;
        loop invariant reads == 2 + start - s;
        loop invariant s < start ==> F(*table, s + 1, i) > j;
        loop assigns s, reads;
        loop variant s; */
    for (; slc_cell(table, s, i) > j; reads++) {
        /*@ assert below_top: s != top; */
        s--;
    }
    /*@ loop invariant top <= s <= i && F(*table, s, i) <= j && reads == 3 + \abs(s - start);
        loop invariant s < start ==> F(*table, s + 1, i) > j;
        loop assigns s, reads;
        loop variant i - s; */
    for (reads++; s < i && slc_cell(table, s + 1, i) <= j; reads++) {
        s++;
    }
    /*@ ghost lemma_last_row(table, s, i, j); */
    const slc_column_scan found = {s, reads};
    return found;
}

int32_t slc_search_column(const slc_table *table, int32_t i, int32_t j) {
    int32_t low = slc_top_row(table, i);
    int32_t high = i;
    /*@ ghost slc_lemma_cell(table, low, i, j); */
    if (slc_cell(table, low, i) > j) {
        return SLC_NO_ROW;
    }
    /*@ loop invariant order: TopRow(*table, i) <= low <= high <= i;
        loop invariant within: F(*table, low, i) <= j;
        loop invariant beyond: high == i || F(*table, high + 1, i) > j;
        loop assigns low, high;
        loop variant high - low; */
    while (low < high) {
        const int32_t middle = high - (high - low) / 2;
        if (slc_cell(table, middle, i) <= j) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    /*@ ghost lemma_last_row(table, low, i, j); */
    return low;
}

slc_lookup slc_look_up(const slc_table *f_a, const slc_table *f_b, int32_t i, int32_t j,
                       int32_t hint) {
    /*@ ghost slc_lemma_1(f_a, f_b, i, j); */
    const slc_column_scan in_a = slc_scan_column(f_a, i, j, hint);
    slc_lookup found = {in_a.row, 0, in_a.reads};
    if (in_a.row == SLC_NO_ROW) {
        const slc_column_scan in_b = slc_scan_column(f_b, j, i, hint);
        found.length = in_b.row;
        found.side = 1;
        found.reads += in_b.reads;
    }
    return found;
}
