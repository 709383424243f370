#include "piece.h"

#include "symbol.h"

void slc_fill_scores(int64_t *scores, int64_t from, int64_t to, int64_t score) {
    /*@ loop invariant from <= k && (from <= to ==> k <= to);
        loop invariant filled: \forall integer x; from <= x < k ==> scores[x] == score;
        loop assigns k, scores[from .. to - 1];
        loop variant to - k; */
    for (int64_t k = from; k < to; k++) {
        scores[k] = score;
    }
}

/* The LCS recurrence, in place. Scores are capped above any real length, so none overflows. */
/*@ requires band: 0 <= low < high <= n <= STRICLCS_MAX_LENGTH;
    requires memory: \valid(row + (0 .. n)) && \valid_read(b + (0 .. n - 1));
    terminates \true;
    assigns row[0 .. n];
    ensures kept: \forall integer j; 0 <= j <= n ==> row[j] >= \old(row[j]);
    ensures carried: row[high] >= \old(row[high - 1]);
    ensures matched: \forall integer x, j; low <= x < j <= high && b[x] == symbol ==>
        row[j] > \old(row[x]) || row[j] >= STRICLCS_MAX_LENGTH; */
static void step_scores(int64_t *row, const uint32_t *b, uint32_t symbol, int32_t low, int32_t high)
/*@ ghost (int32_t n) */ {
    int64_t diagonal = row[low];
    int64_t left = diagonal;
    /*@ loop invariant band: low <= k <= high && left == row[k];
        loop invariant diagonal: \let q = k; diagonal == \at(row[q], Pre);
        loop invariant waiting: \forall integer j; k < j <= n ==> row[j] == \at(row[j], Pre);
        loop invariant kept: \forall integer j; 0 <= j <= n ==> row[j] >= \at(row[j], Pre);
        loop invariant carried: \let q = k; low < k ==> left >= \at(row[q - 1], Pre);
        loop invariant matched: \forall integer x, j; low <= x < j <= k && b[x] == symbol ==>
            row[j] > \at(row[x], Pre) || row[j] >= STRICLCS_MAX_LENGTH;
        loop assigns k, diagonal, left, row[0 .. n];
        loop variant high - k; */
    for (int32_t k = low; k < high; k++) {
        const int64_t above = row[k + 1];
        const int gain = b[k] == symbol;
        left = slc_higher(
            left, slc_higher(above, diagonal < STRICLCS_MAX_LENGTH ? diagonal + gain : diagonal));
        row[k + 1] = left;
        diagonal = above;
    }
}

/*@ predicate Enters(slc_instance c, int64_t *row, integer s, integer i, integer left,
                     integer right) =
        Passes(c, s) && Cut(0, s) < i && left <= Cut(1, s) &&
        Reaches(row, s, i - 1, \min(right, High(c, i - 1))); */

void slc_piece_row(slc_instance c, int64_t *row, int32_t i, int32_t left, int32_t right)
/*@ ghost (int32_t s) */ {
    const uint32_t symbol = slc_read_symbol(c.a, i - 1);
    const int32_t low = left > slc_band_low(c, i - 1) ? left : slc_band_low(c, i - 1);
    const int32_t high = right < slc_band_high(c, i) ? right : slc_band_high(c, i);
    /*@ assert edges: low == \max(left, Low(c, i - 1)) && high == \min(right, High(c, i)); */
    /*@ assert in_band: Enters(c, row, s, i, left, right) ==>
            \forall integer u; 0 <= u <= K && Place(0, u) == i ==>
            1 <= u && Place(0, u - 1) < i && Place(1, u - 1) < Place(1, u) &&
            Cut(1, s) < Place(1, u) && low <= Place(1, u) - 1 <= High(c, i - 1); */
    /*@ assert match: Threatens(c) ==> \forall integer u; 1 <= u <= K && Place(0, u) == i ==>
            c.b[Place(1, u) - 1] == symbol; */
    /*@ assert ready: Enters(c, row, s, i, left, right) ==> \forall integer u;
            1 <= u <= K && Place(0, u) == i && Place(1, u) <= high ==>
            row[Place(1, u) - 1] >= u - 1; */
    /*@ assert edge: Enters(c, row, s, i, left, right) && High(c, i - 1) < high ==>
            low <= High(c, i - 1) == high - 1 &&
            \forall integer u; 0 <= u <= K && Place(0, u) < i ==> row[high - 1] >= u; */
    if (low < high) {
        step_scores(row, c.b, symbol, low, high) /*@ ghost (c.n) */;
    }
    /*@ assert earlier: \at(Enters(c, row, s, i, left, right), Pre) ==>
            Reaches(row, s, i - 1, high); */
    /*@ assert latest: \at(Enters(c, row, s, i, left, right), Pre) ==> \forall integer u, j;
            0 <= u <= K && Place(0, u) == i && Place(1, u) <= j <= high ==> row[j] >= u; */
}

int64_t slc_cross_piece(slc_instance c, int64_t *row, striclcs_interval in_a,
                        striclcs_interval in_b, int64_t score,
                        slc_lap lap) /*@ ghost (int32_t s) */ {
    slc_fill_scores(row, in_b.begin, in_b.end + 1, score);
    /*@ loop invariant row: in_a.begin <= i <= in_a.end;
        loop invariant reaches: Passes(c, s) && Cut(0, s) == in_a.begin &&
            Cut(1, s) == in_b.begin && Enough(score, in_a.begin, in_b.begin) ==>
            Reaches(row, s, i, \min(in_b.end, High(c, i)));
        loop assigns i, row[0 .. c.n];
        loop variant in_a.end - i; */
    for (int32_t i = in_a.begin; i < in_a.end;) {
        i++;
        slc_piece_row(c, row, i, in_b.begin, in_b.end) /*@ ghost (s) */;
        if (!slc_host_lap_goes_on(c.options, lap, i, in_b.end - in_b.begin, c.m)) {
            /*@ assert Threatens(c) ==> K <= SLC_CANCELLED_SCORE; */
            return SLC_CANCELLED_SCORE;
        }
    }
    const int32_t high = slc_band_high(c, in_a.end);
    /*@ assert in_band: Threatens(c) ==> \forall integer u;
            0 <= u <= K && Place(0, u) <= in_a.end ==> Place(1, u) <= high; */
    return high < in_b.begin ? score : row[in_b.end < high ? in_b.end : high];
}
