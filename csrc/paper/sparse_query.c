#include "sparse_query.h"

#include "sparse_table.h"

/*@ requires shape: Shape(*table) && \valid_read(table) && table->diagonals >= 1;
    requires column: 0 <= i <= table->m;
    requires counter: \valid(reads);
    terminates \true;
    assigns *reads;
    ensures bounded: SLC_NO_ROW <= \result <= i;
    ensures observation_1: Rising(*table, i) ==> LargestRow(*table, i, j, \result); */
int32_t slc_scan_column(const slc_table *table, int32_t i, int32_t j, int32_t hint,
                        uint64_t *reads) {
    const int32_t top = slc_top_row(table, i);
    *reads += 1;
    if (slc_cell(table, top, i) > j) {
        return SLC_NO_ROW;
    }
    int32_t s = hint < top ? top : hint;
    s = s > i ? i : s;
    /*@ loop invariant top <= s <= i;
        loop assigns s, *reads;
        loop variant s; */
    for (*reads += 1; slc_cell(table, s, i) > j; *reads += 1) {
        s--;
    }
    /*@ loop invariant top <= s <= i && F(*table, s, i) <= j;
        loop assigns s, *reads;
        loop variant i - s; */
    for (*reads += 1; s < i && slc_cell(table, s + 1, i) <= j; *reads += 1) {
        s++;
    }
    return s;
}

/*@ requires shape: Shape(*table) && \valid_read(table) && table->diagonals >= 1;
    requires column: 0 <= i <= table->m;
    terminates \true;
    assigns \nothing;
    ensures bounded: SLC_NO_ROW <= \result <= i;
    ensures observation_1: Rising(*table, i) ==> LargestRow(*table, i, j, \result); */
int32_t slc_search_column(const slc_table *table, int32_t i, int32_t j) {
    int32_t low = slc_top_row(table, i);
    int32_t high = i;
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
    return low;
}

/*@ requires shape_a: Shape(*f_a) && \valid_read(f_a) && f_a->diagonals >= 1;
    requires shape_b: Shape(*f_b) && \valid_read(f_b) && f_b->diagonals >= 1;
    requires column_a: 0 <= i <= f_a->m;
    requires columns_b: 0 <= count && \valid_read(js + (0 .. count - 1)) &&
        \forall integer k; 0 <= k < count ==> 0 <= js[k] <= f_b->m;
    requires outputs: \valid(answers + (0 .. count - 1)) && \valid(reads);
    terminates \true;
    assigns answers[0 .. count - 1], *reads; */
void slc_sweep_queries(const slc_table *f_a, const slc_table *f_b, int32_t i, const int32_t *js,
                       int32_t count, uint32_t *answers, uint64_t *reads) {
    int32_t last = 0;
    /*@ loop invariant 0 <= k <= count;
        loop assigns k, last, answers[0 .. count - 1], *reads;
        loop variant count - k; */
    for (int32_t k = 0; k < count; k++) {
        const int32_t row = slc_scan_column(f_a, i, js[k], last, reads);
        /* Lemma 1: where F_A is undefined, F_B is not. */
        last = row != SLC_NO_ROW ? row : slc_scan_column(f_b, js[k], i, last, reads);
        answers[k] = 2 * (uint32_t)last + (uint32_t)(row == SLC_NO_ROW);
    }
}
