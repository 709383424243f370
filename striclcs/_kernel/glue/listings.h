/* Writes a witness as text. Python would take longer to print a long witness than the kernel takes
 * to find it. */
#ifndef GLUE_LISTINGS_H
#define GLUE_LISTINGS_H

#include <stddef.h>
#include <stdint.h>

/* Copies the bytes at `count` positions of `text` to `out`. */
void take_bytes(const char *text, const int32_t *positions, size_t count, char *out);

/* Writes non-negative positions as "0, 1, 5, ", and returns the number of characters. `out` needs
 * room for 12 characters per position. */
size_t list_positions(const int32_t *positions, size_t count, char *out);

/* Writes the CIGAR of `count` matches between inputs of m and n symbols, and returns the number of
 * characters. A symbol adds at most two characters, so `out` needs room for 2 (m + n). */
size_t list_cigar(const int32_t *in_a, const int32_t *in_b, size_t count, int32_t m, int32_t n,
                  char *out);

#endif
