#include "witness.h"

#include "bits.h"
#include "memory.h"

bool slc_witness_new(const slc_pair *pair, slc_witness *witness) {
    const int32_t room = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    int32_t *block = slc_allocate(pair->context, 2 * (uint64_t)room, sizeof *block);
    witness->positions[SLC_A] = block;
    witness->positions[SLC_B] = block ? block + room : NULL;
    return block != NULL;
}

slc_flank slc_flank_of(const slc_pair *pair, const slc_problem *problem, int direction) {
    const striclcs_match *best = &problem->best;
    slc_flank flank;
    flank.witness = problem->witness;
    flank.direction = direction;
    flank.total = best->length;
    flank.whole[SLC_A] = pair->texts[SLC_A]->length;
    flank.whole[SLC_B] = pair->texts[SLC_B]->length;
    if (direction == SLC_PREFIX) {
        flank.extent[SLC_A] = best->a_interval.begin;
        flank.extent[SLC_B] = best->b_interval.begin;
        flank.length = best->pattern_start;
    } else {
        flank.extent[SLC_A] = flank.whole[SLC_A] - best->a_interval.end;
        flank.extent[SLC_B] = flank.whole[SLC_B] - best->b_interval.end;
        flank.length = best->length - best->pattern_start - problem->pattern->length;
    }
    return flank;
}

void slc_flank_match(const slc_flank *flank, int32_t s, int32_t i, int32_t j) {
    int32_t *const *positions = flank->witness->positions;
    SLC_ASSERT(1 <= s && s <= flank->length && s <= i && s <= j);
    SLC_ASSERT(i <= flank->extent[SLC_A] && j <= flank->extent[SLC_B]);
    if (flank->direction == SLC_PREFIX) {
        positions[SLC_A][s - 1] = i - 1;
        positions[SLC_B][s - 1] = j - 1;
    } else {
        positions[SLC_A][flank->total - s] = flank->whole[SLC_A] - i;
        positions[SLC_B][flank->total - s] = flank->whole[SLC_B] - j;
    }
}

/* Matches the pattern greedily from `position`, where one of its intervals begins. The interval
 * holds the pattern, so the loop ends inside it. */
static void place(const slc_text *text, int32_t position, const slc_text *pattern,
                  int32_t *positions) {
    for (int32_t k = 0; k < pattern->length; position++) {
        if (slc_symbol(text, position) == slc_symbol(pattern, k)) {
            positions[k++] = position;
        }
    }
}

void slc_place_pattern(const slc_pair *pair, const slc_problem *problem) {
    const striclcs_match *best = &problem->best;
    int32_t *const *positions = problem->witness->positions;
    if (problem->pattern->length > 0) {
        place(pair->texts[SLC_A], best->a_interval.begin, problem->pattern,
              positions[SLC_A] + best->pattern_start);
        place(pair->texts[SLC_B], best->b_interval.begin, problem->pattern,
              positions[SLC_B] + best->pattern_start);
    }
}
