/* An automaton for a pattern and sites to avoid, as a table. Nothing in the table is trusted until
 * soundness.c has checked it.
 *
 * A state has a phase, which is how many symbols of the pattern it has passed, and a list of
 * claims, each saying that a prefix of a site has just been read. It has a move for each symbol of
 * the alphabet, one for any other symbol, and one that advances the pattern. A move to -1 - s is
 * refused because it would complete site s.
 *
 * The words are, in order: the alphabet; the builder's scratch; the states' records; and, from the
 * last word backward, the index of each record. A word outside the table reads as 0, so no content
 * can cause a bad access. */
#ifndef SLC_CERTIFY_AUTOMATA_SITE_TABLE_H
#define SLC_CERTIFY_AUTOMATA_SITE_TABLE_H

#include "../definitions/symbol.h"
#include "site_check.h"

/* The layout of a state's record. After the moves come the claims, of two words each: a site, and
 * how many of its places are matched. */
#define SLC_PHASE_WORD 0
#define SLC_CLAIMS_WORD 1
#define SLC_LINK_WORD 2
#define SLC_MOVES_WORD 3

typedef struct {
    int32_t *words;
    int32_t size, symbols, states;
    striclcs_sequence p;
    const striclcs_site *sites;
    int32_t count;
} slc_site_table;

/*@
predicate HasWords(slc_site_table t) =
    0 < t.size <= STRICLCS_MAX_LENGTH && \valid(t.words + (0 .. t.size - 1)) &&
    0 <= t.symbols <= STRICLCS_MAX_LENGTH && 0 <= t.states <= STRICLCS_MAX_LENGTH;

predicate IsTable(slc_site_table t) = HasWords(t) && Readable(t.p) && AreSites(t.sites, t.count);

logic integer Word(slc_site_table t, integer k) = 0 <= k < t.size ? t.words[k] : 0;

logic integer Field(slc_site_table t, integer q, integer k) = Word(t, Word(t, t.size - 1 - q) + k);

logic integer Phase(slc_site_table t, integer q) = Field(t, q, SLC_PHASE_WORD);

logic integer Target(slc_site_table t, integer q, integer column) =
    Field(t, q, SLC_MOVES_WORD + column);

// Column is the symbol's place among the alphabet's first k, counted from 1; or 0 if it is absent.
logic integer Column(slc_site_table t, integer symbol, integer k) =
    k <= 0 ? 0 : (uint32_t)Word(t, k - 1) == symbol ? k : Column(t, symbol, k - 1);

logic integer Stay(slc_site_table t, integer q, integer symbol) =
    Target(t, q, Column(t, symbol, t.symbols));

logic integer Advance(slc_site_table t, integer q, integer symbol) =
    0 <= Phase(t, q) < t.p.length && Symbol(t.p, Phase(t, q)) == symbol
        ? Target(t, q, t.symbols + 1) : -1;

// Onward is the state that the rival's symbol Z(u + 1) leads to from state q.
logic integer Onward(slc_site_table t, integer q, integer u) =
    T <= u < T + t.p.length ? Advance(t, q, Z(u + 1)) : Stay(t, q, Z(u + 1));

logic integer Visit(slc_site_table t, integer u) = u <= 0 ? 0 : Onward(t, Visit(t, u - 1), u - 1);

predicate HasRun(slc_site_table t) =
    (\forall integer u; 0 <= u <= K ==> 0 <= Visit(t, u) < t.states) &&
    Phase(t, Visit(t, K)) == t.p.length;
*/

/*@ requires HasWords(t);
    terminates \true;
    assigns \nothing;
    ensures \result == Word(t, k); */
static inline int32_t slc_table_word(slc_site_table t, int64_t k) {
    return 0 <= k && k < t.size ? t.words[k] : 0;
}

/*@ requires HasWords(t) && INT32_MIN <= k <= 0x10000000000;
    terminates \true;
    assigns \nothing;
    ensures \result == Field(t, q, k); */
static inline int32_t slc_table_field(slc_site_table t, int32_t q, int64_t k) {
    return slc_table_word(t, slc_table_word(t, (int64_t)t.size - 1 - q) + k);
}

/*@ requires HasWords(t);
    terminates \true;
    assigns \nothing;
    ensures column: \result == Column(t, symbol, t.symbols);
    ensures inside: 0 <= \result <= t.symbols; */
static inline int32_t slc_table_column(slc_site_table t, uint32_t symbol) {
    int32_t k = t.symbols;
    /*@ loop invariant 0 <= k <= t.symbols && Column(t, symbol, k) == Column(t, symbol, t.symbols);
        loop assigns k;
        loop variant k; */
    while (k > 0 && (uint32_t)slc_table_word(t, k - 1) != symbol) {
        k--;
    }
    return k;
}

/*@ requires HasWords(t) && Readable(t.p);
    terminates \true;
    assigns \nothing;
    ensures \result == Advance(t, q, symbol); */
static inline int32_t slc_table_advance(slc_site_table t, int32_t q, uint32_t symbol) {
    const int32_t phase = slc_table_field(t, q, SLC_PHASE_WORD);
    return 0 <= phase && phase < (int32_t)t.p.length && slc_read_symbol(t.p, phase) == symbol
               ? slc_table_field(t, q, SLC_MOVES_WORD + t.symbols + 1)
               : -1;
}

#endif
