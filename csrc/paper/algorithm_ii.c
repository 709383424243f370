/* Algorithm II (section 4, Theorem 2): at most one candidate for each cell of F_A and F_B.
 *
 * Of two intervals with the same prefix LCS, the earlier has the longer suffix, so theta jumps to
 * the first interval of each value. Every interval meets its partners in rising order, so its
 * suffix LCS only falls, and W resumes each column's scan where the last one stopped (Lemma 4). */
#include "algorithm_ii.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "sparse_query.h"
#include "sparse_table.h"
#include "sparse_witness.h"

#define NEITHER_TABLE (-1)

typedef struct {
    slc_context *context;
    const slc_four_tables *four;
    slc_problem *problem;
    int32_t lengths[2];
    /* By side. theta[p] is the index of the first interval that begins at p or later. One index
     * serves for both of the paper's kinds of entry: an interval, and a pointer to the next. */
    int32_t *theta[2];
    int32_t *w[2]; /* by side, then by column of its suffix table: the row where a scan resumes */
} pair_scan;

static void observe_entry(const pair_scan *state, striclcs_event event, int side, int32_t at,
                          int32_t value) {
    const int32_t fields[3] = {side, at, value};
    slc_observe(state->context, event, fields, 3);
}

static void observe_query(const pair_scan *state, int direction, const int32_t *columns,
                          int32_t answer, int side) {
    const int32_t fields[5] = {direction, columns[SLC_A], columns[SLC_B], answer, side};
    slc_observe(state->context, STRICLCS_EVENT_QUERY, fields, 5);
}

static void fill_theta(const pair_scan *state, int side) {
    const slc_intervals *intervals = &state->problem->intervals[side];
    int32_t next = 0;
    for (int32_t position = 0; position <= state->lengths[side]; position++) {
        state->theta[side][position] = next;
        observe_entry(state, STRICLCS_EVENT_THETA, side, position, next);
        next += next < intervals->count && intervals->items[next].begin == position;
    }
}

/* W starts at each column's last finite row. That row is at most one past the previous column's, so
 * each scan starts from there. */
static void fill_w(const pair_scan *state, int side) {
    const slc_table *table = &state->four->tables[SLC_SUFFIX][side];
    int32_t row = 0;
    for (int32_t column = 0; column <= table->m; column++) {
        row = slc_scan_column(table, column, table->n, row, &state->context->stats.cells_read);
        state->w[side][column] = row;
        observe_entry(state, STRICLCS_EVENT_W, side, column, row);
    }
}

/* Returns S at the ends of a pair of intervals. pair[side] is the interval's index on that side. */
static int32_t suffix_lcs(const pair_scan *state, const int32_t *pair) {
    const slc_intervals *intervals = state->problem->intervals;
    const int32_t columns[2] = {state->lengths[SLC_A] - intervals[SLC_A].items[pair[SLC_A]].end,
                                state->lengths[SLC_B] - intervals[SLC_B].items[pair[SLC_B]].end};
    for (int side = SLC_A; side <= SLC_B; side++) {
        int32_t *resume = &state->w[side][columns[side]];
        const int32_t row =
            slc_scan_column(&state->four->tables[SLC_SUFFIX][side], columns[side], columns[!side],
                            *resume, &state->context->stats.cells_read);
        if (row != SLC_NO_ROW) {
            *resume = row;
            observe_entry(state, STRICLCS_EVENT_W, side, columns[side], row);
            observe_query(state, SLC_SUFFIX, columns, row, side);
            return row;
        }
    }
    observe_query(state, SLC_SUFFIX, columns, 0, NEITHER_TABLE);
    return 0;
}

/* Returns the index of the other side's first interval that begins at or after the position in cell
 * (s, column) of this side's prefix table. If there is none, returns that side's count. */
static int32_t partner_from(const pair_scan *state, int side, int32_t s, int32_t column) {
    const slc_table *table = &state->four->tables[SLC_PREFIX][side];
    const int32_t position = s <= column ? slc_cell(table, s, column) : SLC_INFINITE;
    state->context->stats.cells_read++;
    return position == SLC_INFINITE ? state->problem->intervals[!side].count
                                    : state->theta[!side][position];
}

/* Scores interval `index` of `side` against the other side's intervals from `partner` on. It runs
 * down the interval's column, and scores only the first partner for each prefix LCS. */
static bool scan_interval(const pair_scan *state, int side, int32_t index, int32_t partner) {
    const slc_intervals *intervals = state->problem->intervals;
    const slc_table *table = &state->four->tables[SLC_PREFIX][side];
    striclcs_stats *stats = &state->context->stats;
    const uint64_t reads = stats->cells_read;
    int32_t pair[2];
    int32_t columns[2];
    pair[side] = index;
    columns[side] = intervals[side].items[index].begin;
    int32_t s = slc_top_row(table, columns[side]);
    /* In a capped table, the column's top cell may point past `partner`. */
    pair[!side] = slc_max(partner, partner_from(state, side, s, columns[side]));
    while (pair[!side] < intervals[!side].count) {
        columns[!side] = intervals[!side].items[pair[!side]].begin;
        s = slc_scan_column(table, columns[side], columns[!side], s, &stats->cells_read);
        observe_query(state, SLC_PREFIX, columns, s, side);
        slc_offer(state->problem, pair[SLC_A], pair[SLC_B], s, suffix_lcs(state, pair));
        stats->candidates_scored++;
        pair[!side] = partner_from(state, side, s + 1, columns[side]);
    }
    return slc_tick(state->context, 8 * (stats->cells_read - reads), index, intervals[side].count);
}

static bool scan_all(const pair_scan *state) {
    const slc_intervals *of_a = &state->problem->intervals[SLC_A];
    const slc_table *f_a = &state->four->tables[SLC_PREFIX][SLC_A];
    int32_t y = 0; /* B's intervals before y are finished; the paper deletes them */
    for (int32_t x = 0; x < of_a->count; x++) {
        const int32_t column = of_a->items[x].begin;
        const int32_t first_in_f_a = partner_from(state, SLC_A, slc_top_row(f_a, column), column);
        /* The paper's case 2. Where F_A is undefined for B's interval y, it is so for every later
         * interval of A too, and by Lemma 1 F_B answers them all. */
        for (; y < first_in_f_a; y++) {
            if (!scan_interval(state, SLC_B, y, x)) {
                return false;
            }
        }
        if (!scan_interval(state, SLC_A, x, y)) {
            return false;
        }
    }
    return true;
}

bool slc_score_without_rescans(const slc_pair *pair, const slc_four_tables *four,
                               slc_problem *problem) {
    const uint64_t mark = slc_mark(pair->context);
    pair_scan state = {.context = pair->context, .four = four, .problem = problem};
    for (int side = SLC_A; side <= SLC_B; side++) {
        state.lengths[side] = pair->texts[side]->length;
        const int32_t entries = state.lengths[side] + 1;
        state.theta[side] = slc_allocate(pair->context, 2 * (uint64_t)entries, sizeof(int32_t));
        if (!state.theta[side]) {
            return false;
        }
        state.w[side] = state.theta[side] + entries;
        fill_theta(&state, side);
        fill_w(&state, side);
    }
    const bool scanned = scan_all(&state);
    slc_release(pair->context, mark);
    return scanned;
}

bool slc_algorithm_ii(slc_pair *pair, slc_problem *problem) {
    const slc_four_tables *four = slc_tables_of(pair);
    if (!four || !slc_score_without_rescans(pair, four, problem)) {
        return false;
    }
    slc_backtrack_flanks(pair, four, problem);
    return true;
}
