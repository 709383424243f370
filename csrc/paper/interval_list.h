/* The paper's I_A or I_B: a pattern's minimal intervals in one text, up to a width. */
#ifndef SLC_PAPER_INTERVAL_LIST_H
#define SLC_PAPER_INTERVAL_LIST_H

#include "host_memory.h"
#include "interval_scan.h"
#include "sweep.h"

typedef struct {
    striclcs_interval *items; /* NULL until they are found */
    int32_t count;
} slc_interval_list;

/*@
predicate Fits(striclcs_sequence t, striclcs_sequence p, integer span, integer begin, integer end) =
    Minimal(t, p, p.length, begin, end) && end <= t.length && end - begin <= span;

predicate AllFit(striclcs_sequence t, striclcs_sequence p, integer span, striclcs_interval *list,
                 integer count) =
    \forall integer k; 0 <= k < count ==> Fits(t, p, span, list[k].begin, list[k].end);

// The list has every interval that fits and ends by `limit`.
predicate HasAll(striclcs_sequence t, striclcs_sequence p, integer span, striclcs_interval *list,
                 integer count, integer limit) =
    \forall integer begin, end; end <= limit && Fits(t, p, span, begin, end) ==>
        \exists integer k; 0 <= k < count && list[k].begin == begin && list[k].end == end;

// The empty pattern has one interval, [0, 0).
predicate Lists(striclcs_sequence t, striclcs_sequence p, integer span, striclcs_interval *list,
                integer count) =
    0 <= count && Inside(list, 0, count, t.length) && Rising(list, count) &&
    (p.length == 0 ==> count == 1 && list[0].begin == 0 && list[0].end == 0) &&
    (p.length > 0 ==> AllFit(t, p, span, list, count)) &&
    (0 < p.length <= t.length ==> HasAll(t, p, span, list, count, t.length));
*/

/* Lists the minimal intervals no wider than `span`. On failure, `items` is NULL. */
/*@ requires texts: Readable(t) && Readable(p);
    requires pools: \base_addr(pool) != \base_addr(scan_pool);
    terminates \true;
    assigns pool[0 .. SLC_POOL_ITEMS - 1], scan_pool[0 .. SLC_POOL_ITEMS - 1];
    ensures pool: \result.items != \null ==> \base_addr(\result.items) == \base_addr(pool);
    ensures listed: \result.items != \null ==> Lists(t, p, span, \result.items, \result.count); */
slc_interval_list slc_list_intervals(void *host, striclcs_sequence t, striclcs_sequence p,
                                     size_t span)
    /*@ ghost (striclcs_interval *pool, int32_t *scan_pool) */;

#endif
