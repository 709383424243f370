#include "on_path.h"

#include "../base/progress.h"
#include "../base/runs.h"

typedef struct {
    const slc_pair *pair;
    const slc_text *pattern;
    int64_t allowance;
} path_search;

/* Returns where the pattern first occurs in this stretch of one side. Returns -1 if it finds no
 * occurrence, or if the call is cancelled. */
static int32_t find_in_stretch(path_search *search, int side, striclcs_interval stretch) {
    const int32_t r = search->pattern->length;
    int32_t found = -1;
    for (int32_t begin = stretch.begin; found < 0 && begin + r <= stretch.end;
         begin += SLC_CELLS_PER_TICK) {
        const striclcs_interval part = {begin,
                                        slc_min(stretch.end, begin + SLC_CELLS_PER_TICK + r - 1)};
        found = slc_find_substring(search->pair->texts[side], part, search->pattern,
                                   &search->allowance);
        if (!slc_spend(search->pair->context, (uint64_t)(part.end - begin) / 4)) {
            return -1;
        }
    }
    return found;
}

static void place_in_snake(path_search *search, const slc_path *path, slc_problem *problem) {
    const int32_t r = problem->pattern->length;
    int32_t before = 0;
    for (int32_t s = 0; s < path->count && search->pair->context->status == STRICLCS_OK; s++) {
        const slc_snake snake = path->snakes[s];
        const striclcs_interval stretch = {snake.start[SLC_A], snake.start[SLC_A] + snake.length};
        const int32_t i = find_in_stretch(search, SLC_A, stretch);
        if (i >= 0) {
            const int32_t j = snake.start[SLC_B] + i - stretch.begin;
            const striclcs_match match = {
                path->length, before + i - stretch.begin, {i, i + r}, {j, j + r}};
            problem->best = match;
            return;
        }
        before += snake.length;
    }
}

/* Whether the path matches every symbol of some occurrence of the pattern in this side. Snakes with
 * only the other side's indels between them are one stretch of this side, and of the LCS. A search
 * runs on past its stretch, since starting one costs more than a short stretch does. */
static bool is_matched_whole(path_search *search, const slc_path *path, int side) {
    const int32_t r = search->pattern->length;
    striclcs_interval stretch = {0, 0};
    int32_t next_occurrence = -1;
    for (int32_t s = 0; s <= path->count && search->pair->context->status == STRICLCS_OK; s++) {
        if (s == path->count || path->snakes[s].start[side] != stretch.end) {
            if (next_occurrence < stretch.begin && stretch.begin + r <= stretch.end) {
                const striclcs_interval rest = {stretch.begin, search->pair->texts[side]->length};
                next_occurrence = find_in_stretch(search, side, rest);
                if (next_occurrence < 0) {
                    return false;
                }
            }
            if (stretch.begin <= next_occurrence && next_occurrence + r <= stretch.end) {
                return true;
            }
            stretch.begin = stretch.end + 1;
        }
        stretch.end = s < path->count ? path->snakes[s].start[side] + path->snakes[s].length : 0;
    }
    return false;
}

bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem) {
    const size_t max_span = pair->context->options.max_span;
    path_search search = {pair, problem->pattern,
                          SLC_SEARCHED_PER_SYMBOL * (int64_t)pair->texts[SLC_A]->length};
    if (problem->pattern->length == 0) {
        problem->best.length = path->length;
    } else if (problem->length_only && max_span == STRICLCS_NO_LIMIT) {
        if (is_matched_whole(&search, path, SLC_A) || is_matched_whole(&search, path, SLC_B)) {
            problem->best.length = path->length;
        }
    } else if ((size_t)problem->pattern->length <= max_span) {
        place_in_snake(&search, path, problem);
    }
    if (problem->best.length >= 0 && problem->witness) {
        slc_write_path(path, problem->witness);
    }
    return pair->context->status == STRICLCS_OK;
}
