#include "route.h"

#include "../base/memory.h"

const char *slc_route_name(slc_route route) {
    static const char *const names[SLC_ROUTES] = {
        [SLC_ROUTE_PATTERN_ABSENT] = "pattern-absent",
        [SLC_ROUTE_SITE_IN_PATTERN] = "site-in-pattern",
        [SLC_ROUTE_PLAIN_WITNESS] = "plain-witness",
        [SLC_ROUTE_SUBSTRING] = "substring",
        [SLC_ROUTE_AUTOMATON_BAND] = "automaton-band",
        [SLC_ROUTE_AUTOMATON] = "automaton",
        [SLC_ROUTE_SYMMETRIC_DELETION] = "symmetric-deletion",
        [SLC_ROUTE_ONE_WORD] = "one-word",
        [SLC_ROUTE_NEAR_COPIES] = "near-copies",
        [SLC_ROUTE_LANES] = "lanes",
        [SLC_ROUTE_ANCHORS] = "anchors",
        [SLC_ROUTE_BISECTION] = "bisection",
        [SLC_ROUTE_SEAWEEDS] = "seaweeds",
        [SLC_ROUTE_FILTERED_SCAN] = "filtered-scan",
        [SLC_ROUTE_SCAN] = "scan",
    };
    return names[route];
}

slc_outcome slc_end_attempt(slc_context *context, uint64_t mark, bool succeeded, bool gave_up) {
    if (!succeeded) {
        return slc_recover(context, mark) ? SLC_HANDED_BACK : SLC_FAILED;
    }
    slc_release(context, mark);
    return gave_up ? SLC_HANDED_BACK : SLC_ANSWERED;
}

slc_outcome slc_credit(slc_context *context, slc_route route, slc_outcome outcome) {
    if (outcome == SLC_ANSWERED) {
        context->route = slc_route_name(route);
    }
    return outcome;
}
