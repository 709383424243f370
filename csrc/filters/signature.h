/* The signature filter. Each of a signature's 64 bits says that some symbol occurs more than some
 * number of times. One indel changes one symbol's count by 1, and so flips at most one bit. Two
 * signatures therefore differ in no more bits than their texts' distance. Symbols are counted by
 * their low byte, which keeps that true. */
#ifndef SLC_FILTERS_SIGNATURE_H
#define SLC_FILTERS_SIGNATURE_H

#include "../base/text.h"

/* For a symbol with low byte c and each k below width[c], bit shift[c] + k is set if the symbol occurs more than base[c] + k times. */
typedef struct {
    uint8_t base[SLC_BYTE_VALUES], width[SLC_BYTE_VALUES], shift[SLC_BYTE_VALUES];
    int32_t common_symbols; /* how many low bytes make up nearly all of the texts */
} slc_signature_scheme;

/* Chooses the bits that are set in nearest to half of a sample of the texts. It borrows
 * SLC_SIGNATURE_SCHEME_BYTES to do so. */
#define SLC_SIGNATURE_SCHEME_BYTES (SLC_BYTE_VALUES * SLC_BYTE_VALUES * sizeof(uint16_t))
bool slc_choose_signature_scheme(slc_context *context, const slc_text *texts, int32_t count,
                                 slc_signature_scheme *scheme);

/* Returns a new array of the texts' signatures. */
uint64_t *slc_signatures_new(slc_context *context, const slc_signature_scheme *scheme,
                             const slc_text *texts, int32_t count);

/* Returns a bit for each of up to 64 signatures that allows a distance of at most `distance`. */
uint64_t slc_near_signatures(const slc_context *context, uint64_t signature, const uint64_t *others,
                             int32_t count, int32_t distance);

#endif
