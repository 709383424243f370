/* Searches each snake for the pattern, by Shift-And (Baeza-Yates and Gonnet, 1992). */
#include "on_path.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"

typedef struct {
    const slc_text *text;
    const slc_text *pattern;
    uint64_t *masks; /* of the pattern's head: its first 64 symbols */
    int32_t head;
    int64_t allowance; /* of symbols to compare past the head, which keeps the time linear */
} pattern_finder;

/* The first occurrence that begins in [begin, last_begin], by shift-and; -1 if none is found. */
static int32_t find_pattern(pattern_finder *search, int32_t begin, int32_t last_begin) {
    const slc_text text = *search->text;
    const uint64_t *masks = search->masks;
    const int32_t head = search->head;
    const int32_t tail = search->pattern->length - head;
    uint64_t matched = 0;
    for (int32_t i = begin; i < last_begin + head; i++) {
        matched = (matched << 1 | 1) & masks[slc_symbol(&text, i)];
        if (matched >> (head - 1)) {
            const int32_t run = slc_common_run(search->text, i + 1, search->pattern, head, tail);
            search->allowance -= run;
            if (run == tail || search->allowance < 0) {
                return run == tail ? i + 1 - head : -1;
            }
        }
    }
    return -1;
}

/* Sets the answer if the pattern is in this snake. The path has `before` matches before it. */
static bool search_snake(slc_context *context, pattern_finder *search, const slc_snake *snake,
                         int32_t before, int32_t length, slc_problem *problem) {
    const int32_t r = problem->pattern->length;
    const int32_t last_begin = snake->start[SLC_A] + snake->length - r;
    for (int32_t begin = snake->start[SLC_A]; begin <= last_begin && search->allowance >= 0;
         begin += SLC_SYMBOLS_PER_TICK) {
        const int32_t last = slc_min(last_begin, begin + SLC_SYMBOLS_PER_TICK - 1);
        const int32_t i = find_pattern(search, begin, last);
        if (i >= 0) {
            const int32_t offset = i - snake->start[SLC_A];
            const int32_t j = snake->start[SLC_B] + offset;
            const striclcs_match match = {length, before + offset, {i, i + r}, {j, j + r}};
            problem->best = match;
            break;
        }
        if (!slc_spend(context, (uint64_t)(last - begin))) {
            return false;
        }
    }
    return true;
}

static bool search_path(const slc_pair *pair, const slc_path *path, slc_problem *problem) {
    const slc_text *a = pair->texts[SLC_A];
    pattern_finder search = {
        a, problem->pattern,
        slc_allocate_zeroed(pair->context, (uint64_t)a->alphabet, sizeof(uint64_t)),
        slc_min(problem->pattern->length, SLC_WORD_BITS),
        SLC_SEARCHED_PER_SYMBOL * (int64_t)a->length};
    if (!search.masks) {
        return false;
    }
    for (int32_t k = 0; k < search.head; k++) {
        search.masks[slc_symbol(problem->pattern, k)] |= (uint64_t)1 << k;
    }
    int32_t before = 0;
    for (int32_t k = 0; k < path->count && problem->best.length < 0; k++) {
        if (!search_snake(pair->context, &search, &path->snakes[k], before, path->length,
                          problem)) {
            return false;
        }
        before += path->snakes[k].length;
    }
    slc_free(pair->context, search.masks);
    return true;
}

bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem) {
    const int32_t r = problem->pattern->length;
    if (r == 0) {
        problem->best.length = path->length;
    } else if ((size_t)r <= pair->context->options.max_span && !search_path(pair, path, problem)) {
        return false;
    }
    if (problem->best.length >= 0 && problem->witness) {
        slc_write_path(path, problem->witness);
    }
    return true;
}
