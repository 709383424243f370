/* Fills a site table by the subset construction (Rabin and Scott, 1959). This code is proved only
 * to end and to keep to its memory; soundness.c checks the table that it makes. */
#ifndef SLC_CERTIFY_AUTOMATA_SUBSETS_H
#define SLC_CERTIFY_AUTOMATA_SUBSETS_H

#include "../host.h"
#include "site_table.h"

typedef struct {
    striclcs_status status; /* STRICLCS_TOO_MANY_STATES if the table is too small */
    int32_t symbols, states;
    int : 32; /* tcc miscompiles the return of a struct of 12 bytes */
} slc_table_shape;

/*@ requires IsTable(t);
    terminates \true;
    assigns t.words[0 .. t.size - 1];
    ensures 0 <= \result.symbols <= STRICLCS_MAX_LENGTH;
    ensures 0 <= \result.states <= STRICLCS_MAX_LENGTH; */
slc_table_shape slc_guess_table(const striclcs_options *options, slc_site_table t);

#endif
