/* The lane scan, written once over the vector's width. lane_scan.c includes this file for each
 * instruction set, after it has defined:
 *
 *   LANE(name)          this set's own name for a type or function
 *   LANE_TARGET         the attribute of its functions
 *   LANE_WIDTH          the lanes in a LANE(vector)
 *   LANE_VECTORS        the vectors that are stepped together, to overlap their latencies
 *   LANE(look_up), LANE(least), LANE(read_block)
 */
#ifdef LANE

#define LANES (LANE_WIDTH * LANE_VECTORS)

/* What the words of a column share, for one block of symbols. */
typedef struct {
    LANE(vector) symbols[SLC_BLOCK_SYMBOLS / 4][LANE_VECTORS]; /* four to a lane, first lowest */
    LANE(vector) distances[LANE_VECTORS], minima[LANE_VECTORS];
} LANE(block);

/* Takes one word of each lane's column through the block. */
LANE_TARGET SLC_INLINE void LANE(step_word)(const slc_lane_scan *scan, int32_t word, bool is_first,
                                            bool is_last, LANE(block) * block) {
    const LANE(vector) zero = {0};
    const uint32_t *masks = scan->masks + (size_t)word * SLC_MASKS_PER_WORD;
    LANE(vector) *column = (LANE(vector) *)(void *)scan->columns + (size_t)word * 2 * LANE_VECTORS;
    LANE(vector) *falls = (LANE(vector) *)(void *)scan->carries;
    LANE(vector) *rises = falls + (size_t)SLC_BLOCK_SYMBOLS * LANE_VECTORS;
    LANE(vector) up[LANE_VECTORS];
    LANE(vector) down[LANE_VECTORS];
    for (int v = 0; v < LANE_VECTORS; v++) {
        up[v] = column[v];
        down[v] = column[LANE_VECTORS + v];
    }
    for (int k = 0; k < SLC_BLOCK_SYMBOLS; k++) {
        for (int v = 0; v < LANE_VECTORS; v++) {
            const LANE(vector) symbols =
                block->symbols[k / 4][v] >> (8 * (k % 4) + scan->fold_shift);
            const LANE(vector) match = LANE(look_up)(masks, symbols);
            LANE(vector) fall = is_first ? zero : falls[k * LANE_VECTORS + v];
            LANE(vector) rise = is_first ? zero : rises[k * LANE_VECTORS + v];
            SLC_INDEL_STEP(LANE(vector), up[v], down[v], match, fall, rise);
            fall >>= SLC_ROWS_PER_LANE_WORD;
            rise >>= SLC_ROWS_PER_LANE_WORD;
            if (is_last) {
                block->distances[v] += rise - fall;
                block->minima[v] = LANE(least)(block->minima[v], block->distances[v]);
            } else {
                falls[k * LANE_VECTORS + v] = fall;
                rises[k * LANE_VECTORS + v] = rise;
            }
        }
    }
    for (int v = 0; v < LANE_VECTORS; v++) {
        column[v] = up[v];
        column[LANE_VECTORS + v] = down[v];
    }
}

LANE_TARGET static void LANE(scan)(const slc_lane_scan *given) {
    const slc_lane_scan scan = *given;
    const size_t stride = (size_t)scan.blocks * SLC_BLOCK_SYMBOLS;
    const LANE(vector) zero = {0};
    LANE(block) block;
    start_columns(&scan, LANES);
    for (int v = 0; v < LANE_VECTORS; v++) {
        block.distances[v] = zero + (uint32_t)(scan.words * SLC_ROWS_PER_LANE_WORD - scan.padding);
    }
    for (int32_t b = 0; b < scan.warm_blocks + scan.blocks; b++) {
        LANE(read_block)(scan.stage + (size_t)b * SLC_BLOCK_SYMBOLS, stride, LANES, block.symbols);
        for (int v = 0; v < LANE_VECTORS; v++) {
            block.minima[v] = ~zero;
        }
        if (scan.words == 1) {
            LANE(step_word)(&scan, 0, true, true, &block);
        } else {
            LANE(step_word)(&scan, 0, true, false, &block);
            for (int32_t word = 1; word < scan.words - 1; word++) {
                LANE(step_word)(&scan, word, false, false, &block);
            }
            LANE(step_word)(&scan, scan.words - 1, false, true, &block);
        }
        if (b >= scan.warm_blocks) {
            uint32_t *minima = scan.minima + (size_t)(b - scan.warm_blocks) * LANES;
            memcpy(minima, block.minima, sizeof block.minima);
        }
    }
}

static const lane_kernel LANE(kernel) = {LANE(scan), LANES};

#undef LANES
#undef LANE
#undef LANE_TARGET
#undef LANE_WIDTH
#undef LANE_VECTORS

#endif
