#include "candidate_survey.h"

/*@ terminates \true;
    assigns \nothing;
    ensures \result == \max(x, y); */
static uint32_t greater(uint32_t x, uint32_t y) { return x > y ? x : y; }

/* Returns a number of lanes with which no two overlapping candidates share one. A list in order of
 * beginnings takes linear time. Any other list gets a lane for each candidate. */
/*@ requires count <= STRICLCS_MAX_LENGTH && \valid_read(list + (0 .. count - 1));
    terminates \true;
    assigns \nothing; */
static uint32_t lanes_needed(const striclcs_interval *list, size_t count) {
    int32_t lanes = 1;
    /*@ loop invariant 0 <= x <= count && 0 < lanes <= STRICLCS_MAX_LENGTH;
        loop assigns x, lanes;
        loop variant count - x; */
    for (int32_t x = 0; x < (int32_t)count; x++) {
        if (x > 0 && list[x].begin < list[x - 1].begin) {
            return (uint32_t)count;
        }
        /*@ loop invariant 0 < lanes <= STRICLCS_MAX_LENGTH;
            loop assigns lanes;
            loop variant count - lanes; */
        while (x + lanes < (int32_t)count && list[x + lanes].begin <= list[x].end) {
            lanes++;
        }
    }
    return (uint32_t)lanes;
}

/*@ requires count <= STRICLCS_MAX_LENGTH && \valid_read(list + (0 .. count - 1));
    terminates \true;
    assigns \nothing; */
static uint32_t widest_of(const striclcs_interval *list, size_t count) {
    uint32_t widest = 0;
    /*@ loop invariant 0 <= y <= count;
        loop assigns y, widest;
        loop variant count - y; */
    for (int32_t y = 0; y < (int32_t)count; y++) {
        widest = greater(widest, (uint32_t)list[y].end - (uint32_t)list[y].begin);
    }
    return widest;
}

slc_survey slc_survey_candidates(const striclcs_anchor *anchors, int32_t count) {
    slc_survey counted = {1, 1, 0, SLC_MOST_ITEMS / 4};
    /*@ loop invariant 0 <= t <= count && 0 < counted.lanes && 0 < counted.most_in_b;
        loop assigns t, counted.lanes, counted.most_in_b, counted.widest_in_b;
        loop variant count - t; */
    for (int32_t t = 0; t < count; t++) {
        const striclcs_anchor anchor = anchors[t];
        if (slc_is_usable(anchor)) {
            counted.lanes = greater(counted.lanes, lanes_needed(anchor.in_a, anchor.a_count));
            counted.most_in_b = greater(counted.most_in_b, (uint32_t)anchor.b_count);
            counted.widest_in_b =
                greater(counted.widest_in_b, widest_of(anchor.in_b, anchor.b_count));
        }
    }
    const uint64_t lanes = (uint64_t)count * counted.lanes;
    const uint64_t cells = lanes * counted.most_in_b;
    if (lanes <= SLC_MOST_ITEMS / counted.most_in_b && cells < SLC_MOST_ITEMS / 4) {
        counted.cells = (int64_t)cells + 1;
    }
    return counted;
}

/*@ requires IsUsable(anchor) && 0 <= m <= STRICLCS_MAX_LENGTH && \valid(edges + (0 .. m));
    terminates \true;
    assigns edges[0 .. m];
    ensures kept: \forall integer i; \old(edges[i]) != 0 ==> edges[i] != 0;
    ensures marked: \result ==> \forall integer k; 0 <= k < anchor.a_count ==>
        0 <= anchor.in_a[k].begin <= anchor.in_a[k].end &&
        edges[anchor.in_a[k].begin] != 0 && edges[anchor.in_a[k].end] != 0; */
static bool mark_candidates(striclcs_anchor anchor, int32_t m, uint16_t *edges) {
    /*@ loop invariant 0 <= x <= anchor.a_count;
        loop invariant kept: \forall integer i; \at(edges[i], Pre) != 0 ==> edges[i] != 0;
        loop invariant marked: \forall integer k; 0 <= k < x ==>
            0 <= anchor.in_a[k].begin <= anchor.in_a[k].end &&
            edges[anchor.in_a[k].begin] != 0 && edges[anchor.in_a[k].end] != 0;
        loop assigns x, edges[0 .. m];
        loop variant anchor.a_count - x; */
    for (int32_t x = 0; x < (int32_t)anchor.a_count; x++) {
        const striclcs_interval one = anchor.in_a[x];
        if (!slc_lies_within(one, m)) {
            return false;
        }
        edges[one.begin] = 1;
        edges[one.end] = 1;
    }
    return true;
}

bool slc_mark_edges(const striclcs_anchor *anchors, int32_t count, int32_t m, uint16_t *edges)
/*@ ghost (int32_t n) */ {
    /*@ loop invariant 0 <= i <= m + 1;
        loop assigns i, edges[0 .. m];
        loop variant m - i; */
    for (int32_t i = 0; i <= m; i++) {
        edges[i] = 0;
    }
    /*@ loop invariant 0 <= t <= count;
        loop invariant edges: TakesAll(anchors, count, m, n) ==> HasEdges(edges, t);
        loop invariant inside: TakesAll(anchors, count, m, n) ==> AreInside(t) && Cut(0, 2 * t) <= m;
        loop assigns t, edges[0 .. m];
        loop variant count - t; */
    for (int32_t t = 0; t < count; t++) {
        const striclcs_anchor anchor = anchors[t];
        /*@ assert taken: TakesAll(anchors, count, m, n) ==> Takes(anchor, 2 * t + 1, m, n); */
        /*@ assert rows: EntryRow(t) == Cut(0, 2 * t + 1) && ExitRow(t + 1) == Cut(0, 2 * t + 2); */
        if (!slc_is_usable(anchor) || !mark_candidates(anchor, m, edges)) {
            return false;
        }
        /*@ assert own: TakesAll(anchors, count, m, n) ==>
                0 <= EntryRow(t) <= ExitRow(t + 1) &&
                edges[EntryRow(t)] != 0 && edges[ExitRow(t + 1)] != 0; */
    }
    return true;
}
