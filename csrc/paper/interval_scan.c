#include "interval_scan.h"

void slc_begin_scan(int32_t r,
                    int32_t *latest) /*@ ghost (striclcs_sequence t, striclcs_sequence p) */ {
    /*@ loop invariant 0 <= k <= r + 1;
        loop invariant \forall integer q; 0 <= q < k ==> latest[q] == -1;
        loop assigns k, latest[0 .. r];
        loop variant r - k; */
    for (int32_t k = 0; k <= r; k++) {
        latest[k] = -1;
    }
}

/*@ requires sizes: 0 < r <= STRICLCS_MAX_LENGTH && 0 <= i < STRICLCS_MAX_LENGTH;
    requires memory: Readable(t) && Readable(p) && i < t.length && r == p.length &&
        \valid(latest + (0 .. r));
    requires state: Latest(t, p, r, latest, i);
    terminates \true;
    assigns latest[0 .. r];
    ensures state: Latest(t, p, r, latest, i + 1); */
static void scan_symbol(striclcs_sequence t, striclcs_sequence p, int32_t r, int32_t *latest,
                        int32_t i) {
    const uint32_t symbol = slc_read_symbol(t, i);
    latest[0] = i;
    /*@ loop invariant 0 <= k <= r && latest[0] == i;
        loop invariant waiting: Latest(t, p, k, latest, i);
        loop invariant range: \forall integer q; k < q <= r ==> -1 <= latest[q] <= i;
        loop invariant read: \forall integer q, begin; k < q <= r && 0 <= begin ==>
            (Spells(t, p, begin, i + 1, q) <==> begin <= latest[q]);
        loop assigns k, latest[1 .. r];
        loop variant k; */
    for (int32_t k = r; k > 0; k--) {
        const int32_t same = latest[k];
        const int32_t shorter = latest[k - 1];
        /*@ assert same: \forall integer begin; 0 <= begin ==>
                (Spells(t, p, begin, i, k) <==> begin <= same); */
        /*@ assert shorter: \forall integer begin; 0 <= begin <= i ==>
                (Spells(t, p, begin, i, k - 1) <==> begin <= shorter); */
        const int32_t last = slc_read_symbol(p, k - 1) == symbol && shorter > same ? shorter : same;
        /*@ assert range: -1 <= last <= i; */
        /*@ assert last: \forall integer begin; 0 <= begin ==>
                (Spells(t, p, begin, i + 1, k) <==> begin <= last); */
        latest[k] = last;
    }
}

striclcs_interval slc_next_interval(striclcs_sequence t, striclcs_sequence p, int32_t r,
                                    int32_t *latest, int32_t from, int32_t limit) {
    int32_t found = -1;
    int32_t i = from;
    /*@ loop invariant state: from <= i <= limit && Latest(t, p, r, latest, i);
        loop invariant minimal: found == -1 || (from < i && Minimal(t, p, r, found, i));
        loop invariant none_missed: \forall integer begin, end;
            from < end <= i && Minimal(t, p, r, begin, end) ==> 0 <= begin == found && end == i;
        loop assigns i, found, latest[0 .. r];
        loop variant limit - i; */
    for (; found == -1 && i < limit; i++) {
        const int32_t was = latest[r];
        /*@ assert was: -1 <= was && \forall integer begin; 0 <= begin ==>
                (Spells(t, p, begin, i, r) <==> begin <= was); */
        scan_symbol(t, p, r, latest, i);
        const int32_t now = latest[r];
        /*@ assert now: \forall integer begin; 0 <= begin ==>
                (Spells(t, p, begin, i + 1, r) <==> begin <= now); */
        /*@ assert only: \forall integer begin;
                Minimal(t, p, r, begin, i + 1) <==> begin == now && now > was; */
        found = now > was ? now : -1;
    }
    const striclcs_interval interval = {found, i};
    return interval;
}
