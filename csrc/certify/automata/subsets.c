#include "subsets.h"

#define BUCKETS 1024 /* of the states' hash table, which follows the alphabet */

/* The table so far: its number of states, its first free word `top`, and the last move found. A
 * state's record is drafted at `top`, and stays there if the state is new. */
typedef struct {
    int32_t states, top, move;
    int : 32; /* tcc miscompiles the return of a struct of 12 bytes */
} slc_growth;

/*@ predicate IsGrowth(slc_growth g) =
        0 <= g.states <= STRICLCS_MAX_LENGTH && -1 <= g.top <= STRICLCS_MAX_LENGTH; */

/*@ requires HasWords(t);
    terminates \true;
    assigns t.words[0 .. t.size - 1]; */
static void put_word(slc_site_table t, int64_t k, int32_t word) {
    if (0 <= k && k < t.size) {
        t.words[k] = word;
    }
}

/* Adds the text's new symbols to the table's alphabet, and returns the alphabet's new size. */
/*@ requires HasWords(t) && Readable(text);
    terminates \true;
    assigns t.words[0 .. t.size - 1];
    ensures 0 <= \result <= STRICLCS_MAX_LENGTH; */
static int32_t add_symbols(slc_site_table t, striclcs_sequence text) {
    slc_site_table wider = t;
    /*@ loop invariant 0 <= x <= text.length && 0 <= wider.symbols <= STRICLCS_MAX_LENGTH;
        loop assigns x, wider.symbols, t.words[0 .. t.size - 1];
        loop variant text.length - x; */
    for (int32_t x = 0; x < (int32_t)text.length && wider.symbols < t.size; x++) {
        const uint32_t symbol = slc_read_symbol(text, x);
        if (slc_table_column(wider, symbol) == 0) {
            put_word(t, wider.symbols++, (int32_t)symbol);
        }
    }
    return wider.symbols;
}

/* Writes, from word `first` on, the claims that hold after state q reads `symbol`. Returns their
 * number, or -1 - s if the symbol would complete site s. */
/*@ requires IsTable(t) && 0 <= first <= 2 * STRICLCS_MAX_LENGTH + 5;
    terminates \true;
    assigns t.words[0 .. t.size - 1];
    ensures \result <= STRICLCS_MAX_LENGTH; */
static int32_t draft_claims(slc_site_table t, int32_t q, uint32_t symbol, int64_t first) {
    const int64_t claims = slc_table_field(t, q, SLC_CLAIMS_WORD);
    int32_t made = 0;
    /*@ loop invariant -t.count <= e <= INT32_MAX && 0 <= made <= STRICLCS_MAX_LENGTH;
        loop assigns e, made, t.words[0 .. t.size - 1];
        loop variant claims - e; */
    /* A negative e stands for the fresh start of site e + t.count. */
    for (int64_t e = -t.count; e < claims && made < t.size; e++) {
        const int64_t at = SLC_MOVES_WORD + t.symbols + 2 + 2 * e;
        const int64_t s = e < 0 ? e + t.count : slc_table_field(t, q, at);
        const int32_t k = e < 0 ? 0 : slc_table_field(t, q, at + 1);
        if (0 <= s && s < t.count && 0 <= k && k < STRICLCS_MAX_LENGTH &&
            slc_site_allows(t.sites[s], k, symbol)) {
            if (k + 1 == slc_places_of(t.sites[s])) {
                return (int32_t)(-1 - s);
            }
            put_word(t, first + 2 * (int64_t)made, (int32_t)s);
            put_word(t, first + 2 * (int64_t)made + 1, k + 1);
            made++;
        }
    }
    return made;
}

/* Returns whether state q equals the record drafted at `top`, whose claims are its words from
 * `from` up to `to`. */
/*@ requires HasWords(t) && 0 <= from <= to <= INT32_MAX;
    terminates \true;
    assigns \nothing; */
static bool is_draft(slc_site_table t, int32_t q, int32_t top, int64_t from, int64_t to) {
    bool is_same = slc_table_field(t, q, SLC_PHASE_WORD) == slc_table_word(t, top) &&
                   slc_table_field(t, q, SLC_CLAIMS_WORD) == (to - from) / 2;
    /*@ loop invariant from <= k <= to;
        loop assigns k, is_same;
        loop variant to - k; */
    for (int64_t k = from; is_same && k < to; k++) {
        is_same = slc_table_field(t, q, k) == slc_table_word(t, top + k);
    }
    return is_same;
}

/* Finds the drafted state, or adds it if it is new, and returns it as `move`. The result's `top` is
 * -1 if the draft does not fit. */
/*@ requires HasWords(t) && IsGrowth(g) && 0 <= claims <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns t.words[0 .. t.size - 1];
    ensures IsGrowth(\result); */
static slc_growth find_draft(slc_site_table t, slc_growth g, int32_t phase, int32_t claims) {
    const int64_t from = SLC_MOVES_WORD + t.symbols + 2;
    const int64_t to = from + 2 * (int64_t)claims;
    slc_growth grown = {g.states, -1, g.states};
    uint32_t hash = (uint32_t)phase;
    if (g.top < 0 || g.top + to >= t.size - g.states) {
        return grown;
    }
    put_word(t, g.top + SLC_PHASE_WORD, phase);
    put_word(t, g.top + SLC_CLAIMS_WORD, claims);
    /*@ loop invariant from <= k <= to;
        loop assigns k, hash;
        loop variant to - k; */
    for (int64_t k = from; k < to; k++) {
        hash = hash * 1000003U + (uint32_t)slc_table_word(t, g.top + k);
    }
    const int64_t bucket = (int64_t)t.symbols + hash % (BUCKETS - 3);
    int32_t q = slc_table_word(t, bucket);
    /*@ loop invariant 0 <= tries <= g.states;
        loop assigns tries, q;
        loop variant g.states - tries; */
    for (int32_t tries = 0; q >= 0 && tries < g.states; tries++) {
        if (is_draft(t, q, g.top, from, to)) {
            const slc_growth found = {g.states, g.top, q};
            return found;
        }
        q = slc_table_field(t, q, SLC_LINK_WORD);
    }
    put_word(t, g.top + SLC_LINK_WORD, slc_table_word(t, bucket));
    put_word(t, bucket, g.states);
    put_word(t, t.size - 1 - g.states, g.top);
    grown.states++;
    grown.top = (int32_t)(g.top + to);
    return grown;
}

/*@ requires IsTable(t) && IsGrowth(g) && 0 <= column <= t.symbols + 1;
    terminates \true;
    assigns t.words[0 .. t.size - 1];
    ensures IsGrowth(\result); */
static slc_growth find_move(slc_site_table t, slc_growth g, int32_t q, int32_t column) {
    const int32_t phase = slc_table_field(t, q, SLC_PHASE_WORD);
    const int32_t r = (int32_t)t.p.length;
    const bool advances = column > t.symbols;
    slc_growth refused = {g.states, g.top, -1};
    if (g.top < 0 || phase < 0 || (advances ? phase >= r : 0 < phase && phase < r)) {
        return refused;
    }
    /* A draft must not overwrite the index of the records, even if its move is then refused. */
    const int64_t most = (int64_t)t.count + slc_table_field(t, q, SLC_CLAIMS_WORD);
    const int64_t first = (int64_t)g.top + SLC_MOVES_WORD + t.symbols + 2;
    if (first + 2 * most >= t.size - g.states) {
        refused.top = -1;
        return refused;
    }
    const uint32_t symbol =
        advances ? slc_read_symbol(t.p, phase) : (uint32_t)slc_table_word(t, column - 1);
    refused.move = column > 0 ? draft_claims(t, q, symbol, first) : 0;
    return refused.move < 0 ? refused
                            : find_draft(t, g, advances ? phase + 1 : phase, refused.move);
}

slc_table_shape slc_guess_table(const striclcs_options *options, slc_site_table t) {
    slc_site_table own = t;
    own.symbols = 0;
    /*@ loop invariant 0 <= s <= t.count && 0 <= own.symbols <= STRICLCS_MAX_LENGTH;
        loop assigns s, own.symbols, t.words[0 .. t.size - 1];
        loop variant t.count - s; */
    for (int32_t s = 0; s < t.count; s++) {
        own.symbols = add_symbols(own, t.sites[s].symbols);
    }
    /*@ loop invariant 0 <= k <= BUCKETS;
        loop assigns k, t.words[0 .. t.size - 1];
        loop variant BUCKETS - k; */
    for (int32_t k = 0; k < BUCKETS; k++) {
        put_word(t, own.symbols + k, -1);
    }
    const slc_growth empty = {0, own.symbols < t.size - BUCKETS ? own.symbols + BUCKETS : -1, 0};
    slc_growth g = find_draft(own, empty, 0, 0);
    slc_table_shape shape = {STRICLCS_CANCELLED, own.symbols, 0};
    /*@ loop invariant 0 <= q <= STRICLCS_MAX_LENGTH && IsGrowth(g);
        loop assigns q, g, t.words[0 .. t.size - 1];
        loop variant STRICLCS_MAX_LENGTH - q; */
    for (int32_t q = 0; q < g.states && g.top >= 0; q++) {
        /*@ loop invariant 0 <= column <= own.symbols + 2 && IsGrowth(g);
            loop assigns column, g, t.words[0 .. t.size - 1];
            loop variant own.symbols + 2 - column; */
        for (int32_t column = 0; column < own.symbols + 2; column++) {
            g = find_move(own, g, q, column);
            put_word(t, (int64_t)slc_table_word(t, t.size - 1 - q) + SLC_MOVES_WORD + column,
                     g.move);
        }
        if (!slc_host_goes_on(options, SLC_STARTS, q,
                              4 * (int64_t)t.count + 64 * (int64_t)own.symbols, 0, 1)) {
            return shape;
        }
    }
    shape.status = g.top < 0 ? STRICLCS_TOO_MANY_STATES : STRICLCS_OK;
    shape.states = g.states;
    return shape;
}
