/* The filter's inner loop: the indel step in lanes of 32 bits, each on its own part of a stage. */
#ifndef SLC_FIND_LANE_SCAN_H
#define SLC_FIND_LANE_SCAN_H

#include <stddef.h>
#include <stdint.h>

#define SLC_ROWS_PER_LANE_WORD 31
#define SLC_BLOCK_SYMBOLS 32
/* A word's masks are listed twice, since the widest look-up reads a fourth bit of each symbol. */
#define SLC_MASKS_PER_WORD 16

typedef struct {
    const uint8_t *stage; /* lane k reads `warm_blocks + blocks` blocks from k * blocks on */
    int32_t warm_blocks, blocks;
    int fold_shift;
    int32_t words;
    int32_t padding;       /* the rows of the first word that come before the query's */
    const uint32_t *masks; /* by word and fold */
    uint32_t *columns;     /* scratch: room for 2 * words for each lane */
    uint32_t *carries;     /* scratch: room for 2 * SLC_BLOCK_SYMBOLS for each lane */
    uint32_t *minima;      /* [block][lane]: least distance in the block; none for warm blocks */
} slc_lane_scan;

/* Returns how many lanes the scan has under this striclcs_simd. */
int32_t slc_scan_lanes(int32_t simd);

void slc_run_lane_scan(int32_t simd, const slc_lane_scan *scan);

#endif
