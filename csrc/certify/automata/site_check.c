#include "site_check.h"

#include "../definitions/symbol.h"

bool slc_site_allows(striclcs_site site, int32_t k, uint32_t symbol) {
    const int64_t choices = (int64_t)site.choices;
    /*@ assert choices: choices == site.choices; */
    /*@ assert small: 0 <= k * choices <= STRICLCS_MAX_LENGTH * choices; */
    const int64_t first = k * choices;
    /*@ loop invariant first <= x;
        loop invariant \forall integer y; first <= y < x ==> Symbol(site.symbols, y) != symbol;
        loop assigns x;
        loop variant first + choices - x; */
    for (int64_t x = first; x < first + choices && x < (int64_t)site.symbols.length; x++) {
        if (slc_read_symbol(site.symbols, (int32_t)x) == symbol) {
            /*@ assert found: Symbol(site.symbols, x) == symbol; */
            return true;
        }
    }
    return false;
}

/* Returns whether the site fails to match the witness from its `start`-th symbol on. The positions'
 * range is checked again, in case another thread has changed one. */
/*@ requires IsSite(site) && Readable(a) && places == Places(site) && 0 < places;
    requires 0 <= start && start + places <= STRICLCS_MAX_LENGTH;
    requires \valid_read(at + (start .. start + places - 1));
    terminates \true;
    assigns \nothing;
    ensures \result ==> !StandsAt(site, a, at, start); */
static bool breaks_site(striclcs_site site, int32_t places, striclcs_sequence a, const int32_t *at,
                        int32_t start) {
    /*@ loop invariant start <= v <= start + places;
        loop assigns v;
        loop variant start + places - v; */
    for (int32_t v = start; v < start + places; v++) {
        const int32_t i = at[v];
        if (0 <= i && i < (int32_t)a.length &&
            !slc_site_allows(site, v - start, slc_read_symbol(a, i))) {
            /*@ assert breaks: !Allows(site, v - start, Symbol(a, at[v])); */
            /*@ assert absent: !StandsAt(site, a, at, start); */
            return true;
        }
    }
    return false;
}

/*@ requires IsSite(site) && Readable(a) && 0 <= length <= STRICLCS_MAX_LENGTH;
    requires \valid_read(at + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures \result ==> WitnessLacks(site, a, at, length); */
static bool witness_lacks(striclcs_site site, striclcs_sequence a, const int32_t *at,
                          int32_t length) {
    const int32_t places = slc_places_of(site);
    /*@ loop invariant 0 <= start <= length;
        loop invariant \forall integer t; 0 <= t < start ==> !StandsAt(site, a, at, t);
        loop assigns start;
        loop variant length - start; */
    for (int32_t start = 0; start <= length - places; start++) {
        if (!breaks_site(site, places, a, at, start)) {
            return false;
        }
    }
    return true;
}

bool slc_witness_avoids(const striclcs_site *sites, int32_t count, striclcs_sequence a,
                        const int32_t *at, int32_t length) {
    /*@ loop invariant 0 <= s <= count && WitnessAvoids(sites, s, a, at, length);
        loop assigns s;
        loop variant count - s; */
    for (int32_t s = 0; s < count; s++) {
        if (!witness_lacks(sites[s], a, at, length)) {
            return false;
        }
    }
    return true;
}

/*@ requires IsSite(site) && Readable(p) && 0 <= start && 0 < places && start + places <= p.length;
    terminates \true;
    assigns \nothing;
    ensures \result && HasSubstring(p) ==> Begins(site, places, T + start + places); */
static bool stands_in_pattern(striclcs_site site, int32_t places, striclcs_sequence p,
                              int32_t start) {
    /*@ loop invariant 0 <= k <= places;
        loop invariant HasSubstring(p) ==> \forall integer v; T + start < v <= T + start + k ==>
            Allows(site, v - (T + start) - 1, Z(v));
        loop assigns k;
        loop variant places - k; */
    for (int32_t k = 0; k < places; k++) {
        const uint32_t symbol = slc_read_symbol(p, start + k);
        /*@ assert HasSubstring(p) ==> Z(T + start + k + 1) == symbol; */
        if (!slc_site_allows(site, k, symbol)) {
            return false;
        }
    }
    return true;
}

bool slc_pattern_has_site(const striclcs_site *sites, int32_t count, striclcs_sequence p) {
    /*@ loop invariant 0 <= s <= count;
        loop assigns s;
        loop variant count - s; */
    for (int32_t s = 0; s < count; s++) {
        const int32_t places = slc_places_of(sites[s]);
        /*@ loop invariant 0 <= start <= p.length;
            loop assigns start;
            loop variant p.length - start; */
        for (int32_t start = 0; start <= (int32_t)p.length - places; start++) {
            if (stands_in_pattern(sites[s], places, p, start)) {
                /*@ assert HasSubstring(p) ==> T + start + places <= K &&
                        Begins(sites[s], Places(sites[s]), T + start + places); */
                return true;
            }
        }
    }
    return false;
}
