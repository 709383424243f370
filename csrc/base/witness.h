/* The parts of a witness that every engine writes alike. */
#ifndef SLC_BASE_WITNESS_H
#define SLC_BASE_WITNESS_H

#include "problem.h"

/* A flank is the part of the best solution before the pattern, or after it. A suffix flank is read
 * backwards, from the ends of the texts. So either kind is an LCS, with `length` symbols, of the
 * first extent[side] symbols read. */
typedef struct {
    const slc_witness *witness;
    int direction;
    int32_t extent[2];
    int32_t length;
    int32_t whole[2]; /* m and n */
    int32_t total;    /* l' */
} slc_flank;

slc_flank slc_flank_of(const slc_pair *pair, const slc_problem *problem, int direction);

/* Records that the flank's s-th symbol is the i-th of A and the j-th of B. All three count from 1,
 * and from the end for a suffix flank. */
void slc_flank_match(const slc_flank *flank, int32_t s, int32_t i, int32_t j);

/* Allocates a witness for the kernel's own use. Freeing positions[SLC_A] frees both arrays. */
bool slc_witness_new(const slc_pair *pair, slc_witness *witness);

/* Writes the positions of the pattern's own symbols into the witness, between its flanks. */
void slc_place_pattern(const slc_pair *pair, const slc_problem *problem);

#endif
