#include "ladder.h"

#include "anchors/layered_pass.h"
#include "automata/automata.h"
#include "sweep/band.h"
#include "sweep/diagonals.h"
#include "sweep/interval_lcs.h"
#include "sweep/substring.h"
#include "tuning.h"

/*@ predicate Beats(slc_demand d, slc_texts t) = t.goal <= K && Meets(d, t.a, t.b); */

/*@ requires AreConfines(f, t) && IsDemand(d);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==> !\old(Beats(d, t) && IsConfined(f, t)); */
static striclcs_status rule_out_by_cells(slc_texts t, slc_demand d, slc_confines f) {
    if (d.kind == SLC_SUBSTRING) {
        return slc_rule_out_substring(t, f, d.p, d.span);
    }
    if (d.kind == SLC_AVOIDING) {
        return slc_rule_out_avoiding(t, f, d.p, d.sites, d.count);
    }
    return d.kind == SLC_RELATED ? slc_rule_out_related(t, f, d.p, d.constraint)
                                 : slc_rule_out_chain(t, f, d.anchors, d.count);
}

/* The fallback when the bit-parallel sweeps do not fit in memory: it tries the plain LCS one cell
 * at a time, and then the problem's own pass. STR-IC's own pass costs little more than that plain
 * LCS, so STR-IC goes straight to it. */
/*@ requires AreTexts(t) && IsDemand(d);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==> !\old(Beats(d, t)); */
static striclcs_status rule_out_frugally(slc_texts t, slc_demand d) {
    const slc_confines none = {NULL, NULL, SLC_NO_ROOM};
    if (d.kind != SLC_SUBSTRING) {
        const slc_room room = slc_host_take(t.options, none.room, t.n + 1, t.n + 1, 0, 0);
        if (room.status != STRICLCS_OK) {
            return room.status;
        }
        const slc_layers w = {room.scores, t.n + 1, 1, 1};
        const striclcs_interval all_of_a = {0, t.m};
        const striclcs_interval all_of_b = {0, t.n};
        const slc_instance c = slc_plain_instance(t, none, room.words);
        /*@ ghost slc_lemma_in_band(c, 0); slc_lemma_in_band(c, c.m); */
        /*@ assert first: Done(0) == 0; */
        const int64_t length = slc_cross_piece(c, w, 0, all_of_a, all_of_b, 0, SLC_FIRST_LOOK);
        slc_host_give_back(t.options, room);
        if (length < t.goal || length == SLC_CANCELLED_SCORE) {
            return length < t.goal ? STRICLCS_OK : STRICLCS_CANCELLED;
        }
    }
    return rule_out_by_cells(t, d, none);
}

/* The memory of the two sweeps, and the arrays that lie in it. */
typedef struct {
    slc_room room;
    slc_packed_row row;
    slc_marks marks;
    slc_store store;
} slc_sweeps;

/*@ predicate AreSweeps(slc_sweeps s, slc_texts t) =
        CanStore(s.store, s.row, s.marks, t) &&
        \base_addr(s.row.scores) == \base_addr(s.room.words) &&
        \base_addr(s.store.scores) == \base_addr(s.room.words); */

/* Sweeps backward, and if that settles nothing, finds the band and runs the problem's own pass in
 * it. Frees both `s.room` and `names`. */
/*@ requires AreSweeps(s, t) && IsDemand(d) && 0 < stride;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==> !\old(Beats(d, t)); */
static striclcs_status rule_out_by_sweeps(slc_texts t, slc_demand d, slc_sweeps s, slc_room names,
                                          int32_t stride) {
    const slc_swept back = slc_sweep_back(s.row, s.marks, s.store, t, stride);
    slc_confines f = {NULL, NULL, SLC_NO_ROOM};
    striclcs_status status = back.status;
    if (status == STRICLCS_NOT_LONGEST && back.stock.count > 0) {
        f.room = slc_host_take(t.options, s.room, 0, 2 * t.m + 2, 0, 0);
        f.room.held = f.room.bytes;
        uint32_t *const lows = f.room.words;
        if (f.room.status != STRICLCS_OK) {
            status = f.room.status;
        } else if (slc_sweep_to_band(s.row, s.marks, s.store, back.stock, t, lows,
                                     lows + t.m + 1)) {
            f.lows = lows;
            f.highs = lows + t.m + 1;
        } else {
            status = STRICLCS_CANCELLED;
        }
    }
    slc_host_give_back(t.options, s.room);
    slc_host_give_back(t.options, names);
    /*@ assert confined: Rivals(t) ==> IsConfined(f, t); */
    if (status == STRICLCS_NOT_LONGEST) {
        status = rule_out_by_cells(t, d, f);
    }
    slc_host_give_back(t.options, f.room);
    return status;
}

/* Returns how many words of checkpoints to keep, if they and the band may take `spare` bytes. */
/*@ requires AreTexts(t) && IsDemand(d);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= STRICLCS_MAX_LENGTH; */
static int32_t checkpoint_words(slc_texts t, slc_demand d, uint64_t spare) {
    /* STR-IC's own pass must still fit beside the band. */
    const uint64_t own = d.kind == SLC_SUBSTRING ? slc_substring_bytes(t, d.p) : 0;
    const uint64_t band = 8 * ((uint64_t)t.m + 1);
    const uint64_t all = ((uint64_t)t.m / SLC_LEAST_CHECKPOINT_STRIDE + 1) *
                         (((uint64_t)t.m + (uint64_t)t.n - 2 * (uint64_t)t.goal) / 64 + 4);
    const uint64_t share =
        SLC_CHECKPOINT_WORDS_PER_SYMBOL * ((uint64_t)t.m + (uint64_t)t.n) + SLC_CHECKPOINT_WORDS;
    /* A word takes 12 bytes with its score, and 4 more are allowed for the checkpoints' index. */
    uint64_t words = spare > band + own ? (spare - band) / 16 : 0;
    words = all < words ? all : words;
    words = share < words ? share : words;
    return words < STRICLCS_MAX_LENGTH ? (int32_t)words : STRICLCS_MAX_LENGTH;
}

/*@ requires AreTexts(t) && IsDemand(d);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==> !\old(Beats(d, t)); */
static striclcs_status rule_out_by_words(slc_texts t, slc_demand d) {
    const slc_room none = SLC_NO_ROOM;
    const slc_room names = slc_host_take(t.options, none, 0, 0, 0, SLC_NAMES);
    if (names.status != STRICLCS_OK) {
        return names.status == STRICLCS_MEMORY_LIMIT ? rule_out_frugally(t, d) : names.status;
    }
    const slc_marks named = slc_name_masks(t, names.marks);
    const int64_t masks = slc_mask_words(named.count, named.words);
    const uint64_t least = 8 * (uint64_t)masks + 12 * (uint64_t)t.words + 4;
    const uint64_t spare = slc_host_spare(t.options, names);
    if (spare < least) {
        slc_host_give_back(t.options, names);
        return rule_out_frugally(t, d);
    }
    const int32_t size = checkpoint_words(t, d, spare - least);
    const int32_t most = size / ((t.m + t.n - 2 * t.goal) / 64 + 4);
    /*@ assert most: 0 <= most <= size; */
    const int32_t stride = most > 0 ? t.m / most + 1 : t.m + 1;
    /*@ assert stride: 0 < stride; */
    const slc_room room = slc_host_take(t.options, names, masks + t.words + size,
                                        (int64_t)t.words + 1 + size + 4 * (int64_t)most, 0, 0);
    if (room.status != STRICLCS_OK) {
        slc_host_give_back(t.options, names);
        return room.status;
    }
    uint32_t *const scores = room.words + t.words + 1;
    uint32_t *const rows = scores + size;
    const slc_sweeps s = {
        room,
        {room.scores, room.words},
        {named.names, room.scores + t.words + size, named.count, named.words, named.levels},
        {room.scores + t.words, scores, rows, rows + most, rows + most + most,
         rows + most + most + most, size, most}};
    return rule_out_by_sweeps(t, d, s, names, stride);
}

/*@ requires AreTexts(t);
    terminates \true;
    assigns \nothing; */
static bool are_diagonals_cheaper(slc_texts t) {
    const uint64_t x = (uint64_t)(t.m - t.goal) + 1;
    const uint64_t y = (uint64_t)(t.n - t.goal) + 1;
    return SLC_STEPS_PER_DIAGONAL_CELL * x * y <=
           (uint64_t)t.m * ((x + y) / 128 + SLC_STEPS_PER_CHECKED_ROW);
}

striclcs_status slc_rule_out(const striclcs_options *options, striclcs_sequence a,
                             striclcs_sequence b, slc_demand d, int32_t goal) {
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    /*@ ghost slc_lemma_room(0, m); slc_lemma_room(1, n); */
    if (goal > m || goal > n) {
        return STRICLCS_OK;
    }
    const slc_texts t = {options, a, b, m, n, goal, n / 64 + 1};
    /*@ assert texts: AreTexts(t); */
    /*@ assert beats: Meets(d, a, b) && goal <= K ==> Beats(d, t) && Rivals(t); */
    if (are_diagonals_cheaper(t)) {
        const slc_room none = SLC_NO_ROOM;
        const slc_room room = slc_host_take(options, none, n - goal + 2, 0, 0, 0);
        striclcs_status status = room.status;
        if (status == STRICLCS_OK) {
            status = slc_rule_out_by_diagonals(t, room.scores,
                                               SLC_MOST_SLIDING_PASSES * ((int64_t)m + n));
            slc_host_give_back(options, room);
        }
        if (status != STRICLCS_NOT_LONGEST && status != STRICLCS_MEMORY_LIMIT) {
            return status;
        }
    }
    return rule_out_by_words(t, d);
}

striclcs_status slc_rule_out_all(const striclcs_options *options, striclcs_sequence a,
                                 striclcs_sequence b, slc_demand d, int32_t cutoff) {
    if (d.p.length > 0) {
        const slc_room none = SLC_NO_ROOM;
        const int64_t words = (int64_t)a.length + (int64_t)b.length + 2 * (int64_t)d.p.length + 4;
        const slc_room room = slc_host_take(options, none, 0, words, 0, 0);
        if (room.status != STRICLCS_OK) {
            return room.status;
        }
        const striclcs_status status = slc_rule_out_pattern(options, a, b, d.p, d.span, room.words);
        slc_host_give_back(options, room);
        if (status != STRICLCS_NOT_LONGEST) {
            return status;
        }
    }
    /* Both texts hold the pattern, so the pattern alone is a solution. */
    return cutoff <= (int32_t)d.p.length ? STRICLCS_NOT_LONGEST
                                         : slc_rule_out(options, a, b, d, cutoff);
}
