#include "interval_list.h"

/*@ ghost
  /@ requires 0 <= outer_begin <= begin && 0 <= end <= outer_end && 0 <= k;
     terminates \true;
     decreases outer_end;
     assigns \nothing;
     ensures Spells(t, p, begin, end, k) ==> Spells(t, p, outer_begin, outer_end, k); @/
  void slc_lemma_wider(striclcs_sequence t, striclcs_sequence p, int32_t begin, int32_t end,
                       int32_t outer_begin, int32_t outer_end, int32_t k) {
    if (k > 0 && end < outer_end) {
      slc_lemma_wider(t, p, begin, end, outer_begin, outer_end - 1, k);
      /@ assert longer: Spells(t, p, begin, end, k) ==>
             outer_begin < outer_end && Spells(t, p, outer_begin, outer_end, k); @/
    } else if (k > 0 && end > 0) {
      slc_lemma_wider(t, p, begin, end - 1, outer_begin, end - 1, k);
      slc_lemma_wider(t, p, begin, end - 1, outer_begin, end - 1, k - 1);
      /@ assert earlier: Spells(t, p, begin, end, k) ==> Spells(t, p, outer_begin, end, k); @/
    }
  }
*/

/*@ predicate ListsUpTo(striclcs_sequence t, striclcs_sequence p, integer span,
                        striclcs_interval *list, integer count, integer limit) =
        0 <= count <= limit && Inside(list, 0, count, limit) && Rising(list, count) &&
        AllFit(t, p, span, list, count) && HasAll(t, p, span, list, count, limit); */

/*@ requires room: 0 < p.length <= STRICLCS_MAX_LENGTH && \valid(list + (0 .. count));
    requires listed: ListsUpTo(t, p, span, list, count, from);
    requires next: from < end && Fits(t, p, span, begin, end);
    requires none_missed: \forall integer b, e;
        from < e <= end && Fits(t, p, span, b, e) ==> b == begin && e == end;
    terminates \true;
    assigns list[count].begin, list[count].end;
    ensures listed: ListsUpTo(t, p, span, list, count + 1, end); */
static void append_interval(striclcs_interval *list, int32_t count, int32_t begin, int32_t end)
/*@ ghost (striclcs_sequence t, striclcs_sequence p, size_t span, int32_t from) */ {
    /*@ ghost if (count > 0 && begin <= list[count - 1].begin)
            slc_lemma_wider(t, p, list[count - 1].begin, list[count - 1].end, begin, end - 1,
                            (int32_t)p.length); */
    /*@ assert after_last: count > 0 ==> list[count - 1].begin < begin; */
    /*@ assert after_all: \forall integer k; 0 <= k < count ==> list[k].begin < begin; */
    /*@ assert ordered: 0 <= begin < end; */
    list[count].begin = begin;
    list[count].end = end;
    /*@ assert kept: \forall integer k; 0 <= k < count ==>
            list[k].begin == \at(list[k].begin, Pre) && list[k].end == \at(list[k].end, Pre); */
    /*@ assert added: list[count].begin == begin && list[count].end == end; */
    /*@ assert inside: Inside(list, 0, count + 1, end); */
    /*@ assert before: \forall integer k; 0 <= k < count ==>
            list[k].begin < begin && list[k].end < end; */
    /*@ assert rose: Rising(list, count); */
    /*@ assert rising: Rising(list, count + 1); */
    /*@ assert fit: AllFit(t, p, span, list, count + 1); */
    /*@ assert earlier: HasAll(t, p, span, list, count, from); */
    /*@ assert all: HasAll(t, p, span, list, count + 1, end); */
}

typedef struct {
    int32_t count; /* of the intervals listed */
    int32_t end;   /* of the text read */
} scan_place;

/*@ predicate CanScan(striclcs_sequence t, striclcs_sequence p, striclcs_interval *list,
                      int32_t *latest) =
        Readable(t) && Readable(p) && 0 < p.length && \valid(list + (0 .. t.length - 1)) &&
        \valid(latest + (0 .. p.length)) && \base_addr(list) != \base_addr(latest); */

/* Scans to the next minimal interval, or to the next check for cancellation. Lists the interval if
 * it is no wider than `span`. */
/*@ requires CanScan(t, p, list, latest) && at.end < t.length;
    requires state: Latest(t, p, p.length, latest, at.end);
    requires listed: ListsUpTo(t, p, span, list, at.count, at.end);
    terminates \true;
    assigns list[0 .. t.length - 1], latest[0 .. p.length];
    ensures further: at.end < \result.end <= t.length;
    ensures state: Latest(t, p, p.length, latest, \result.end);
    ensures listed: ListsUpTo(t, p, span, list, \result.count, \result.end); */
static scan_place list_next(striclcs_sequence t, striclcs_sequence p, size_t span,
                            striclcs_interval *list, int32_t *latest, scan_place at) {
    const int32_t r = (int32_t)p.length;
    const int32_t stride = slc_paper_steps_per_tick(r);
    const int32_t limit = (int32_t)t.length - at.end < stride ? (int32_t)t.length : at.end + stride;
    const striclcs_interval found = slc_next_interval(t, p, r, latest, at.end, limit);
    /*@ assert kept: \forall integer k;
            list[k].begin == \at(list[k].begin, Pre) && list[k].end == \at(list[k].end, Pre); */
    /*@ assert inside: Inside(list, 0, at.count, at.end); */
    /*@ assert rising: Rising(list, at.count); */
    /*@ assert fit: AllFit(t, p, span, list, at.count); */
    /*@ assert all: HasAll(t, p, span, list, at.count, at.end); */
    /*@ assert still: ListsUpTo(t, p, span, list, at.count, at.end); */
    /*@ assert ordered: found.begin < found.end; */
    if (found.begin >= 0 && (size_t)(found.end - found.begin) <= span) {
        /*@ ghost Scanned: ; */
        append_interval(list, at.count, found.begin, found.end) /*@ ghost (t, p, span, at.end) */;
        /*@ assert same: \forall integer k; latest[k] == \at(latest[k], Scanned); */
        /*@ assert state: Latest(t, p, r, latest, found.end); */
        at.count++;
    } else {
        /*@ assert none: \forall integer begin, end;
                at.end < end <= found.end ==> !Fits(t, p, span, begin, end); */
        /*@ assert listed: ListsUpTo(t, p, span, list, at.count, found.end); */
    }
    /*@ assert further: ListsUpTo(t, p, span, list, at.count, found.end); */
    at.end = found.end;
    return at;
}

/* Returns the number of intervals, or -1 if the caller cancels. */
/*@ requires CanScan(t, p, list, latest);
    terminates \true;
    assigns list[0 .. t.length - 1], latest[0 .. p.length];
    ensures listed: \result >= 0 ==> ListsUpTo(t, p, span, list, \result, t.length); */
static int32_t list_all(void *host, striclcs_sequence t, striclcs_sequence p, size_t span,
                        striclcs_interval *list, int32_t *latest) {
    scan_place at = {0, 0};
    slc_begin_scan((int32_t)p.length, latest) /*@ ghost (t, p) */;
    /*@ loop invariant state: 0 <= at.end <= t.length && Latest(t, p, p.length, latest, at.end);
        loop invariant listed: ListsUpTo(t, p, span, list, at.count, at.end);
        loop assigns at, list[0 .. t.length - 1], latest[0 .. p.length];
        loop variant t.length - at.end; */
    while (at.end < (int32_t)t.length) {
        const int32_t from = at.end;
        at = list_next(t, p, span, list, latest, at);
        if (!slc_paper_spends(host, (int64_t)(at.end - from) * (int32_t)p.length)) {
            return -1;
        }
    }
    return at.count;
}

slc_interval_list slc_list_intervals(void *host, striclcs_sequence t, striclcs_sequence p,
                                     size_t span)
/*@ ghost (striclcs_interval *pool, int32_t *scan_pool) */ {
    const slc_interval_list failed = {NULL, 0};
    const bool needs_scan = 0 < p.length && p.length <= t.length;
    slc_interval_list list = {NULL, p.length == 0};
    list.items =
        slc_paper_takes_intervals(host, needs_scan ? (int32_t)t.length : 1) /*@ ghost (pool) */;
    if (!list.items) {
        return failed;
    }
    if (!needs_scan) {
        list.items[0].begin = 0;
        list.items[0].end = 0;
        return list;
    }
    int32_t *latest =
        slc_paper_takes_positions(host, (int32_t)p.length + 1) /*@ ghost (scan_pool) */;
    if (!latest) {
        return failed;
    }
    list.count = list_all(host, t, p, span, list.items, latest);
    slc_paper_gives_back(host, latest);
    return list.count >= 0 ? list : failed;
}
