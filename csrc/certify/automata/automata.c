#include "automata.h"

#include "../tuning.h"
#include "soundness.h"
#include "state_pass.h"
#include "subsets.h"

striclcs_status slc_rule_out_related(slc_texts t, slc_confines f, striclcs_sequence p,
                                     size_t constraint) {
    const int32_t r = (int32_t)p.length;
    const slc_rule rule = {p, constraint == STRICLCS_STR_EC};
    const int32_t least = constraint == STRICLCS_SEQ_IC ? r : 0;
    const int32_t most = constraint == STRICLCS_SEQ_IC ? r : r - 1;
    /*@ ghost slc_lemma_room(1, t.n); slc_lemma_states(rule, t.n); */
    /*@ assert obeys: Rivals(t) && RivalObeys(p, constraint) ==>
            HasStates(rule) && least <= State(rule, K) <= most; */
    const slc_machine a = {false, r + 1, rule, least, most, {NULL, 0, 0, 0, p, NULL, 0}};
    /*@ assert after: \forall integer u; 0 <= u ==> After(a, u) == State(rule, u); */
    /*@ assert accepted: Rivals(t) && RivalObeys(p, constraint) ==> AcceptsRival(a); */
    return slc_rule_out_states(t, f, a, 0);
}

/*@ requires AreConfines(f, t) && IsTable(table);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==>
        !\old(IsConfined(f, t) && HasSubstring(table.p) && RivalAvoids(table.sites, table.count)); */
static striclcs_status rule_out_by_table(slc_texts t, slc_confines f, slc_site_table table,
                                         size_t bytes) {
    /*@ ghost slc_lemma_room(1, t.n); */
    if (!slc_is_sound(table) /*@ ghost (t.n) */) {
        return STRICLCS_INVALID_ARGUMENT; /* another thread has changed a site */
    }
    const slc_machine a = {true, table.states, {table.p, false}, 0, 0, table};
    /*@ assert after: \forall integer u; 0 <= u ==> After(a, u) == Visit(table, u); */
    /*@ assert accepted: 0 <= K && HasRun(table) ==> AcceptsRival(a); */
    return slc_rule_out_states(t, f, a, bytes);
}

/*@ terminates \true;
    assigns \nothing;
    ensures SLC_SMALL_TABLE_WORDS <= \result <= SLC_LARGE_TABLE_WORDS; */
static int32_t large_table_words(size_t spare) {
    const size_t words = spare / 8; /* 4-byte words, in half of the spare bytes */
    if (words > SLC_LARGE_TABLE_WORDS) {
        return SLC_LARGE_TABLE_WORDS;
    }
    return words > SLC_SMALL_TABLE_WORDS ? (int32_t)words : SLC_SMALL_TABLE_WORDS;
}

striclcs_status slc_rule_out_avoiding(slc_texts t, slc_confines f, striclcs_sequence p,
                                      const striclcs_site *sites, int32_t count) {
    slc_room room = slc_host_take(t.options, f.room, 0, 0, SLC_SMALL_TABLE_WORDS, 0);
    if (room.status != STRICLCS_OK) {
        return room.status;
    }
    const slc_site_table small = {room.cells, SLC_SMALL_TABLE_WORDS, 0, 0, p, sites, count};
    slc_table_shape shape = slc_guess_table(t.options, small);
    int32_t size = small.size;
    if (shape.status == STRICLCS_TOO_MANY_STATES) {
        slc_host_give_back(t.options, room);
        size = large_table_words(slc_host_spare(t.options, f.room));
        room = slc_host_take(t.options, f.room, 0, 0, size, 0);
        if (room.status != STRICLCS_OK) {
            return room.status;
        }
        const slc_site_table large = {room.cells, size, 0, 0, p, sites, count};
        shape = slc_guess_table(t.options, large);
    }
    striclcs_status status = shape.status;
    if (status == STRICLCS_OK) {
        const slc_site_table table = {room.cells, size,  shape.symbols, shape.states,
                                      p,          sites, count};
        status = rule_out_by_table(t, f, table, room.bytes);
    }
    slc_host_give_back(t.options, room);
    if (shape.status == STRICLCS_TOO_MANY_STATES && size < SLC_LARGE_TABLE_WORDS) {
        slc_host_lacks(t.options, f.room, 16 * (uint64_t)size);
        return STRICLCS_MEMORY_LIMIT;
    }
    return status;
}
