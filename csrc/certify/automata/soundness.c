#include "soundness.h"

/*@
// Claimed is the site (part 0) or the matched places (part 1) of state q's e-th claim. It is
// recursive in form only, so that the provers match on it.
logic integer Claimed(slc_site_table t, integer q, integer e, integer part) =
    e < 0 ? Claimed(t, q, 0, part) : Field(t, q, SLC_MOVES_WORD + t.symbols + 2 + 2 * e + part);

predicate HasBegun(slc_site_table t, integer s, integer k, integer u) = Begins(t.sites[s], k, u);

// The first `claims` claims of state q are true after u symbols of the rival.
predicate AreTrue(slc_site_table t, integer q, integer claims, integer u) =
    \forall integer e; 0 <= e < claims ==> HasBegun(t, Claimed(t, q, e, 0), Claimed(t, q, e, 1), u);

predicate IsTrue(slc_site_table t, integer q, integer u) =
    0 <= u && 0 <= q < t.states && AreTrue(t, q, Field(t, q, SLC_CLAIMS_WORD), u);

predicate Describes(slc_site_table t, integer q, integer u) =
    IsTrue(t, q, u) && Phase(t, q) == \max(0, \min(u - T, t.p.length));

predicate Solves(slc_site_table t) = HasSubstring(t.p) && RivalAvoids(t.sites, t.count);

predicate Leads(slc_site_table t, integer q, integer to, integer u) =
    IsTrue(t, q, u) && u < K ==> IsTrue(t, to, u + 1);

predicate IsSoundAt(slc_site_table t, integer q, integer u) =
    Describes(t, q, u) && u < K ==> Describes(t, Onward(t, q, u), u + 1);

lemma site_goes_on: \forall slc_site_table t, integer s, k, u;
    HasBegun(t, s, k, u) && 0 <= k && Allows(t.sites[s], k, Z(u + 1)) ==>
    Begins(t.sites[s], k + 1, u + 1);
*/

/*@ requires HasWords(t) && 0 <= e && 0 <= part <= 1;
    terminates \true;
    assigns \nothing;
    ensures \result == Claimed(t, q, e, part); */
static int32_t claimed(slc_site_table t, int32_t q, int32_t e, int32_t part) {
    return slc_table_field(t, q, SLC_MOVES_WORD + t.symbols + 2 + 2 * (int64_t)e + part);
}

/* Returns the index, from `from` on, of state q's claim that k places of site s are matched; or -1
 * if it has none. No claim is needed for k = 0. */
/*@ requires HasWords(t) && 0 <= from;
    terminates \true;
    assigns \nothing;
    ensures \result >= 0 ==> \forall integer u; IsTrue(t, q, u) ==> HasBegun(t, s, k, u); */
static int32_t find_claim(slc_site_table t, int32_t q, int32_t s, int32_t k, int32_t from) {
    const int32_t claims = slc_table_field(t, q, SLC_CLAIMS_WORD);
    if (k == 0) {
        return from;
    }
    /*@ loop invariant from <= e;
        loop assigns e;
        loop variant claims - e; */
    for (int32_t e = from; e < claims; e++) {
        if (claimed(t, q, e, 0) == s && claimed(t, q, e, 1) == k) {
            return e;
        }
    }
    return -1;
}

/* As find_claim for k - 1 places, but returns -1 unless `symbol` matches the site's k-th place. */
/*@ requires IsTable(t) && 0 <= from;
    terminates \true;
    assigns \nothing;
    ensures \result >= 0 ==> \forall integer u;
        IsTrue(t, q, u) && Z(u + 1) == symbol ==> HasBegun(t, s, k, u + 1); */
static int32_t find_cause(slc_site_table t, int32_t q, uint32_t symbol, int32_t s, int32_t k,
                          int32_t from) {
    if (s < 0 || s >= t.count || k < 1 || k > STRICLCS_MAX_LENGTH ||
        !slc_site_allows(t.sites[s], k - 1, symbol)) {
        return -1;
    }
    /*@ assert allows: Allows(t.sites[s], k - 1, symbol); */
    return find_claim(t, q, s, k - 1, from);
}

/*@ requires IsTable(t);
    terminates \true;
    assigns \nothing;
    ensures \result && RivalAvoids(t.sites, t.count) ==> \forall integer u;
        Z(u + 1) == symbol ==> Leads(t, q, to, u); */
static bool is_sound_move(slc_site_table t, int32_t q, uint32_t symbol, int32_t to) {
    if (to < 0) {
        const int32_t s = -1 - to;
        if (s >= t.count) {
            return false;
        }
        const int32_t places = slc_places_of(t.sites[s]);
        /*@ assert never: RivalAvoids(t.sites, t.count) ==> \forall integer u;
                u <= K ==> !HasBegun(t, s, places, u); */
        return find_cause(t, q, symbol, s, places, 0) >= 0;
    }
    const int32_t claims = slc_table_field(t, to, SLC_CLAIMS_WORD);
    int32_t from = 0; /* both states list their claims in the same order */
    /*@ loop invariant 0 <= e && 0 <= from;
        loop invariant \forall integer u, x; IsTrue(t, q, u) && Z(u + 1) == symbol && 0 <= x < e ==>
            HasBegun(t, Claimed(t, to, x, 0), Claimed(t, to, x, 1), u + 1);
        loop assigns e, from;
        loop variant claims - e; */
    for (int32_t e = 0; e < claims; e++) {
        from = find_cause(t, q, symbol, claimed(t, to, e, 0), claimed(t, to, e, 1), from);
        if (from < 0) {
            return false;
        }
    }
    return to < t.states;
}

/*@ requires HasWords(t);
    terminates \true;
    assigns \nothing;
    ensures \result ==> (0 <= to ==> Phase(t, to) == phase); */
static bool has_phase(slc_site_table t, int32_t to, int32_t phase) {
    return to < 0 || slc_table_field(t, to, SLC_PHASE_WORD) == phase;
}

/*@ ghost
  /@ requires HasWords(t);
     terminates \true;
     assigns \nothing;
     ensures \forall integer symbol; \let column = Column(t, symbol, t.symbols);
         0 <= column <= t.symbols && (0 < column ==> (uint32_t)Word(t, column - 1) == symbol); @/
  static void lemma_columns(slc_site_table t) {
    /@ loop invariant 0 <= k <= t.symbols;
       loop invariant \forall integer symbol; \let column = Column(t, symbol, k);
           0 <= column <= k && (0 < column ==> (uint32_t)Word(t, column - 1) == symbol);
       loop assigns k;
       loop variant t.symbols - k; @/
    for (int32_t k = 0; k < t.symbols; k++) {
      /@ assert \forall integer symbol; Column(t, symbol, k + 1) ==
             ((uint32_t)Word(t, k) == symbol ? k + 1 : Column(t, symbol, k)); @/
    }
  }
*/

/*@ predicate StaysSoundly(slc_site_table t, integer q, integer u) =
        \let to = Stay(t, q, Z(u + 1));
        Leads(t, q, to, u) && (0 <= to ==> Phase(t, to) == Phase(t, q)); */

/* Checks state q's moves that do not advance the pattern. */
/*@ requires IsTable(t);
    terminates \true;
    assigns \nothing;
    ensures \result && RivalAvoids(t.sites, t.count) ==> \forall integer u; StaysSoundly(t, q, u); */
static bool stays_soundly(slc_site_table t, int32_t q) {
    const int32_t phase = slc_table_field(t, q, SLC_PHASE_WORD);
    const int32_t other = slc_table_field(t, q, SLC_MOVES_WORD);
    if (other < 0 || other >= t.states || !has_phase(t, other, phase) ||
        slc_table_field(t, other, SLC_CLAIMS_WORD) != 0) {
        return false;
    }
    /*@ ghost lemma_columns(t); */
    /*@ assert other: \forall integer u; Leads(t, q, other, u); */
    /*@ loop invariant 0 <= done <= t.symbols;
        loop invariant RivalAvoids(t.sites, t.count) ==> \forall integer u;
            Column(t, Z(u + 1), t.symbols) <= done ==> StaysSoundly(t, q, u);
        loop assigns done;
        loop variant t.symbols - done; */
    for (int32_t done = 0; done < t.symbols; done++) {
        const int32_t to = slc_table_field(t, q, SLC_MOVES_WORD + done + 1);
        const uint32_t symbol = (uint32_t)slc_table_word(t, done);
        /*@ assert own: \forall integer u; Column(t, Z(u + 1), t.symbols) == done + 1 ==>
                Z(u + 1) == symbol && Stay(t, q, Z(u + 1)) == to; */
        if (!has_phase(t, to, phase) || !is_sound_move(t, q, symbol, to)) {
            return false;
        }
    }
    return true;
}

/*@ requires IsTable(t) && 0 <= phase < t.p.length && phase == Phase(t, q);
    terminates \true;
    assigns \nothing;
    ensures \result && Solves(t) ==> \forall integer u; u == T + phase ==> IsSoundAt(t, q, u); */
static bool advances_soundly(slc_site_table t, int32_t q, int32_t phase) {
    const uint32_t symbol = slc_read_symbol(t.p, phase);
    const int32_t to = slc_table_advance(t, q, symbol);
    /*@ assert symbol: Solves(t) ==> Z(T + phase + 1) == symbol; */
    /*@ assert onward: Solves(t) ==> Onward(t, q, T + phase) == to; */
    const bool is_sound = has_phase(t, to, phase + 1) && is_sound_move(t, q, symbol, to);
    /*@ assert leads: is_sound != 0 && Solves(t) ==> Leads(t, q, to, T + phase); */
    return is_sound;
}

/* A lemma: state q is sound for every u if it is for u = T + phase and for all the others. The
 * provers find that case split only when it stands alone. */
/*@ ghost
  /@ requires elsewhere: Solves(t) ==> \forall integer u; u != T + phase ==> IsSoundAt(t, q, u);
     requires there: Solves(t) ==> IsSoundAt(t, q, T + phase);
     terminates \true;
     assigns \nothing;
     ensures Solves(t) ==> \forall integer u; IsSoundAt(t, q, u); @/
  static void lemma_everywhere(slc_site_table t, int32_t q, int32_t phase) {}
*/

/*@ requires IsTable(t);
    terminates \true;
    assigns \nothing;
    ensures \result && Solves(t) ==> \forall integer u; IsSoundAt(t, q, u); */
static bool is_sound_state(slc_site_table t, int32_t q) {
    const int32_t phase = slc_table_field(t, q, SLC_PHASE_WORD);
    const int32_t r = (int32_t)t.p.length;
    if (phase < 0 || ((phase == 0 || phase == r) && !stays_soundly(t, q))) {
        return false;
    }
    /*@ assert stays: Solves(t) ==> \forall integer u; Describes(t, q, u) && !(T <= u < T + r) ==>
            StaysSoundly(t, q, u); */
    /*@ assert outside: Solves(t) ==> \forall integer u; !(T <= u < T + r) ==> IsSoundAt(t, q, u); */
    /*@ assert inside: \forall integer u; T <= u < T + r && u != T + phase ==> IsSoundAt(t, q, u); */
    if (phase >= r) {
        /*@ assert past: Solves(t) ==> \forall integer u; IsSoundAt(t, q, u); */
        return true;
    }
    if (!advances_soundly(t, q, phase)) {
        return false;
    }
    /*@ ghost lemma_everywhere(t, q, phase); */
    return true;
}

/*@ ghost
  /@ requires 0 <= most <= STRICLCS_MAX_LENGTH && 0 < t.states;
     requires first: Phase(t, 0) == 0 && Field(t, 0, SLC_CLAIMS_WORD) == 0;
     requires sound: Solves(t) ==> \forall integer q, u; 0 <= q < t.states ==> IsSoundAt(t, q, u);
     terminates \true;
     assigns \nothing;
     ensures K <= most && Solves(t) ==> HasRun(t); @/
  static void lemma_run(slc_site_table t, int32_t most) {
    /@ assert start: Solves(t) ==> Describes(t, Visit(t, 0), 0); @/
    /@ loop invariant 0 <= k <= most;
       loop invariant so_far: Solves(t) ==> \forall integer u; 0 <= u <= k && u <= K ==>
           0 <= Visit(t, u) < t.states;
       loop invariant now: Solves(t) && k <= K ==> Describes(t, Visit(t, k), k);
       loop invariant last: Solves(t) && K <= k ==> Phase(t, Visit(t, K)) == t.p.length;
       loop assigns k;
       loop variant most - k; @/
    for (int32_t k = 0; k < most; k++) {
      /@ assert sound: Solves(t) && k < K ==> IsSoundAt(t, Visit(t, k), k); @/
      /@ assert step: Visit(t, k + 1) == Onward(t, Visit(t, k), k); @/
      /@ assert next: Solves(t) && k < K ==> Describes(t, Visit(t, k + 1), k + 1); @/
    }
  }
*/

bool slc_is_sound(slc_site_table t) /*@ ghost (int32_t most) */ {
    if (t.states == 0 || !has_phase(t, 0, 0) || slc_table_field(t, 0, SLC_CLAIMS_WORD) != 0) {
        return false;
    }
    /*@ loop invariant 0 <= done <= t.states;
        loop invariant Solves(t) ==> \forall integer q, u; 0 <= q < done ==> IsSoundAt(t, q, u);
        loop assigns done;
        loop variant t.states - done; */
    for (int32_t done = 0; done < t.states; done++) {
        if (!is_sound_state(t, done)) {
            return false;
        }
    }
    /*@ ghost lemma_run(t, most); */
    return true;
}
