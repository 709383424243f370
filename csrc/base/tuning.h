/* Every threshold of the engines, with its reason. None changes a length. Those marked "probe"
 * are the defaults of a field of striclcs_probe, which tests shrink so that short inputs cross
 * every boundary. The certifier shares no code with the engines, and keeps its own. */
#ifndef SLC_BASE_TUNING_H
#define SLC_BASE_TUNING_H

/* ---- Choosing a route (api/plan.c) ---- */

/* The routes that work on the stack take about this much of it, and are not for a smaller limit. */
#define SLC_LEAST_STACK_ROUTE_LIMIT 16384
/* A row of up to this many words stays in registers. */
#define SLC_FEW_WORDS 4
/* The other text may be this long, if only l is wanted. Longer ones need progress reports. */
#define SLC_MOST_FEW_WORD_ROWS 65536
/* Probe. Up to this many words of B, whole rows cost less than finding a band. */
#define SLC_SHORT_WORDS 16
/* Whole rows are kept for each interval of A, so A may have only this many symbols for each of
 * those words. */
#define SLC_SHORT_ROWS_PER_WORD 256
/* With more intervals in A, whole rows run on to l, which bounds the score and gives a band. */
#define SLC_MANY_INTERVALS 16
/* The backward pass is then narrowed after this many rows. Doing so oftener saves nothing. */
#define SLC_SHORT_BLOCK_ROWS 96
/* Its first target is this far below l, and then the symbols that the narrowest interval passes
 * over. With so many intervals, a pattern seldom costs more. */
#define SLC_FIRST_SHORT_INDELS 4
/* Lanes may score every pair of intervals. With more pairs than this for each symbol of a query,
 * the single routes, which pass over blocks of them, are faster. */
#define SLC_MOST_LANE_PAIRS 32
/* Probe. Below this min(m, n), one band costs less than a pass for each flank. */
#define SLC_FLANK_LENGTH 8192
/* Ranking the flanks takes time quadratic in the pairs of intervals. */
#define SLC_MOST_RANKED_PAIRS 1024
/* The spread route keeps a row for each interval of A, within this many bytes a symbol. Shorter
 * inputs get the budget of 16,384 symbols, so that they can still take it. */
#define SLC_SPREAD_BYTES_PER_SYMBOL 16
#define SLC_SPREAD_LEAST_SYMBOLS 16384

/* ---- Diagonal transition ---- */

/* The budget of indels is where its d^2 / 4 cells cost as much as the rows would. For short inputs
 * whose rows fit registers, that is one indel in this many symbols of the two. For longer ones,
 * this many times the square root of m + n. */
#define SLC_SYMBOLS_PER_INDEL 12
#define SLC_INDELS_PER_ROOT 3
/* With a smaller budget, the rows take less time than the search's mispredicted branches. */
#define SLC_LEAST_INDEL_BUDGET 12
/* The pace ignores this many indels, and this share of the budget. Unrelated long inputs then give
 * up within a hundredth of the budget's cells. */
#define SLC_CLUSTER_INDELS 3
#define SLC_CLUSTER_SHARE 16
/* These three, with a budget of sqrt(m + n), say which inputs count as nearly identical when the
 * pattern's place is reported. A change would move places that are documented. The first is a
 * probe's default: the least m + n. */
#define SLC_DIAGONAL_LENGTH 4096
#define SLC_FIRST_PLACE_PACE_CHECK 32
#define SLC_PLACE_PACE_TOLERANCE 4
/* Up to 43 indels the fronts fit this many entries on the stack. Then they grow by this factor, so
 * that little time goes to copying them. */
#define SLC_STACK_FRONT_ENTRIES 1024
#define SLC_FRONT_GROWTH 4
/* A path of this many snakes needs no allocation. */
#define SLC_FEW_SNAKES 32
/* Periodic inputs have long snakes on many diagonals. This keeps the symbols compared linear. */
#define SLC_COMPARED_PER_SYMBOL 16
/* The same for the search of a long pattern along the path. */
#define SLC_SEARCHED_PER_SYMBOL 4
/* That search first compares this many of the pattern's symbols. One place of DNA in 4,096 then
 * passes by chance, and each that does costs a mispredicted branch. */
#define SLC_FILTER_SYMBOLS 6

/* ---- Band doubling ---- */

/* The first band allows this share more indels than the plain LCS has: most constraints fit. */
#define SLC_FIRST_BAND_SHARE 8
/* A pattern that a nearly identical input holds only spread out costs about the symbols passed
 * over. The first band allows this many more. */
#define SLC_BROKEN_PATTERN_MARGIN 8
/* Doubling keeps the failed passes, all together, cheaper than the last one. */
#define SLC_BAND_GROWTH 2
/* The plain LCS has an estimate that is nearly always close, so it tries few bolder targets. */
#define SLC_PLAIN_BAND_GROWTH 6
/* A target that may fail is tried only if its band is this many times narrower than a safe one. */
#define SLC_LEAST_BAND_GAIN 2

/* ---- The Ukkonen band and its checkpoints ---- */

/* Probe. Rows between two trims of the window. Fewer would trim oftener; more widen it. */
#define SLC_BLOCK_ROWS 128
/* Under a tight limit a block shrinks to this. Smaller ones spend their time on trimming. */
#define SLC_LEAST_BLOCK_ROWS 16
/* Probe. The adaptive band's width. It follows indels of up to about a thousand symbols. */
#define SLC_BAND_WORDS 32
/* An input within this many adaptive bands is cheaper to do in full than to estimate. */
#define SLC_BANDS_WORTH_PRUNING 3
/* Checkpoints take this many bytes a symbol, so that memory stays linear. */
#define SLC_CHECKPOINT_BYTES_PER_SYMBOL 8
/* Under a limit, checkpoints, a block and the queue each get this share of what is spare. */
#define SLC_SAVED_ROWS_SHARE 8
/* Probe. States saved by each level of a replay. Two levels then span a thousand steps. */
#define SLC_FAN_OUT 32
/* From this width on, a window that starts and ends on cache lines repays its extra words. */
#define SLC_ALIGNED_WORDS 48

/* ---- Seeds ---- */

/* Probe. Below this min(m, n), hashing the seeds costs more than the band that they save. */
#define SLC_SEED_LENGTH 32768
/* An input of that least length gets this many samples, which sets their distance for all. */
#define SLC_LEAST_SAMPLES 128
/* The chain's table is this sparse, so that few of B's k-mers meet a sample by chance. */
#define SLC_SLOTS_PER_SAMPLE 16
/* If under this share of the samples chain, the inputs are unrelated or repetitive. */
#define SLC_LEAST_CHAINED_SHARE 16
/* The band between two chained seeds has a margin for the indels that cancel out: the least, and
 * one column for this many rows, up to the most. */
#define SLC_LEAST_CHAIN_MARGIN 32
#define SLC_ROWS_PER_MARGIN_COLUMN 16
#define SLC_MOST_CHAIN_MARGIN 1024
/* A pass turns round if that narrows its band by the chain's least length over this: 1,024 columns.
 * A smaller gain would not pay for the reversed copies and their masks. */
#define SLC_SEED_LENGTH_PER_GAINED_COLUMN 32
/* Probe. Seeds in a chunk of the heuristic. Each chunk's free ends lose a few indels. */
#define SLC_CHUNK_SEEDS 256
/* A chunk with more indels than this has too few seeds to show them. */
#define SLC_MOST_CHUNK_INDELS 230
/* With fewer indels than this share of SLC_SEED_LENGTH, the band is narrow without a heuristic. */
#define SLC_LEAST_INDELS_SHARE 8
/* A seed with more hits is taken to hit everywhere, which keeps repeats linear. */
#define SLC_MOST_HITS 16
/* Seeds are long enough that at most 2 in this many of a chunk's hit one place by chance. */
#define SLC_CHANCE_HIT_SHARE 32
/* Pairs of positions sampled to estimate how often two symbols are equal. */
#define SLC_EQUALITY_TRIALS 4096

/* ---- Rows ---- */

/* Probe. Symbols that get a mask. More would take over 64 bytes for each symbol of B. */
#define SLC_DENSE_SYMBOLS 256
/* This many masks are no larger than the lists that would replace them. */
#define SLC_LEAST_DENSE_SYMBOLS 16
/* Probe. A strip this wide stays in the L1 cache, with its masks, for a batch of rows. */
#define SLC_STRIP_WORDS 256
#define SLC_BATCH_ROWS 64
/* A narrower row takes the portable step: each vector would wait for the one above it, and its
 * latency is that of a dozen scalar words. */
#define SLC_NARROW_WORDS 12
/* Comparing a text with each symbol in turn beats setting its bits one by one, for this many. */
#define SLC_MOST_COMPARED_SYMBOLS 16
/* Probe. From four words of pattern on, one vector pass beats a pass for each word. */
#define SLC_WIDE_PATTERN 193

/* ---- Scoring pairs of intervals ---- */

/* Up to this many of B's intervals in a window are all scored, with no bounds tried. */
#define SLC_MOST_SCANNED_INTERVALS 32
/* Pairs looked at before the first search for a period. The wait doubles each time one fails. */
#define SLC_LOOKS_BEFORE_PERIODS 32
/* Periods, in intervals, that are tried. One word has a bit for each. */
#define SLC_LONGEST_PERIOD 48
/* A stretch's first and last periods are scored anyway, so a shorter one saves too little. */
#define SLC_LEAST_PERIODS 4
/* The bound on a pattern's cost compares every two strings that its intervals spell. */
#define SLC_MOST_SPELLINGS 8
/* Spellings are compared many symbols at a time, so this many cost less than the rows will. */
#define SLC_SPELLED_PER_SYMBOL 512

/* ---- Anchors, automata and the paper's tables ---- */

/* Up to this length, comparing an anchor's two pieces cell by cell beats building masks. */
#define SLC_SMALL_PIECE 32
/* B's candidates tried for each of A's, when choosing near a plain LCS. It keeps that linear. */
#define SLC_PARTNERS_TRIED 16
/* A table of successors is faster than lists, but takes 4 n bytes a symbol. It is used for up to
 * this many symbols, or this many entries. */
#define SLC_SUCCESSOR_TABLE_SYMBOLS 32
#define SLC_SUCCESSOR_TABLE_ENTRIES (1 << 22)
/* An automaton caches the moves of this many symbols, within what the L2 cache holds. */
#define SLC_MOST_CACHED_SYMBOLS 128
#define SLC_MOST_CACHED_MOVES (1 << 16)
/* An automaton's rows share a window for this many steps. Each step more widens it by a column. */
#define SLC_STRIDE_ROWS 32
/* This many cells of the band cost as much as one entry of a front, and each live state costs this
 * many besides in each row. */
#define SLC_BAND_CELLS_PER_ENTRY 8
#define SLC_STATE_OVERHEAD_CELLS 32
/* A pass for SEQ-IC may fail, and the fronts then pay in full, so it gets half as many. */
#define SLC_SEQ_IC_BAND_CELLS_PER_ENTRY 4
/* Fronts with fewer entries take less time than the mirrored pair's masks and pass. */
#define SLC_LEAST_BAND_ENTRIES 16384
/* SEQ-IC's fronts skip the states that are not live, and its band may need several passes. On
 * random inputs the two cost the same at about this many entries. */
#define SLC_LEAST_SEQ_IC_BAND_ENTRIES (1 << 19)
/* The band may run ahead of its budget by this share, so that a wide start does not end it. */
#define SLC_BAND_BUDGET_LEAD 16
/* On DNA the band has about this many columns for each match that a constraint costs. That sets
 * the number of checkpoints. */
#define SLC_COLUMNS_PER_LOST_MATCH 3
/* SEQ-IC has no good solution to start from. Its first band allows this loss, and each later one
 * this many times more. */
#define SLC_FIRST_LOST_MATCHES 16
#define SLC_LOST_MATCHES_GROWTH 4
/* Algorithm III finds l, to foresee its memory, at the round with this many indels. The rounds so
 * far have cost about as much. */
#define SLC_INDELS_BEFORE_FORESIGHT 63
/* A sparse table that doubled blindly past this share of a limit would refuse late, or refuse what
 * fits. */
#define SLC_BLIND_GROWTH_SHARE 32

/* ---- Rotations ---- */

/* Combing costs as much as this many passes over the whole table. A pass costs its band's columns,
 * and this many besides. */
#define SLC_PASSES_PER_COMBING 48
#define SLC_PASS_OVERHEAD_COLUMNS 512
/* Choosing the next rotation is linear in those tried. */
#define SLC_MOST_ROTATIONS_TRIED 1024
/* A strip of this many blocks of rows stays in the L1 cache, with its columns. */
#define SLC_BLOCKS_PER_SEAWEED_STRIP 8

/* ---- Memory, threads and progress ---- */

/* An aid that only saves time may take this share of the spare memory. */
#define SLC_AID_SHARE 4
/* Stages of the row pipeline. With a few for each thread, a slow core holds up no other. */
#define SLC_MOST_STAGES 16
#define SLC_STAGES_PER_THREAD 3
/* A run of rows is cut into this many batches, so that filling and draining the pipeline is a
 * small share. A batch must outweigh its hand-over, and its carries fit a stack frame. */
#define SLC_PIPELINE_BATCHES 16
#define SLC_LEAST_PIPELINE_ROWS 8
#define SLC_MOST_PIPELINE_ROWS 128
/* A matrix is cut into this many tasks for each worker, so that they finish together. */
#define SLC_TASKS_PER_WORKER 16
/* This many queries repay building a choice's masks. */
#define SLC_LONGEST_TASK 1024
/* Jobs come microseconds apart, sooner than a sleeping thread wakes: poll first, sleep last. */
#define SLC_POLLS_BEFORE_YIELDING 50000
#define SLC_POLLS_BEFORE_NAPPING 54000
/* Probe. Work between two progress reports, in about nanoseconds: a cancel feels immediate. */
#define SLC_PROGRESS_WORK (1 << 23)
/* Long loops stop for that check after this many symbols, table cells or word steps. */
#define SLC_SYMBOLS_PER_TICK (1 << 16)
#define SLC_CELLS_PER_TICK (1 << 20)
#define SLC_WORD_STEPS_PER_TICK (1 << 25)

#endif
