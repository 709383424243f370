/* Every threshold of the engines, with its reason. No threshold changes a length. One marked
 * "Probe" is the default of a field of striclcs_probe, which tests shrink so that short inputs
 * cross every boundary. The certifier shares no code with the engines, and has its own tuning.h. */
#ifndef SLC_BASE_TUNING_H
#define SLC_BASE_TUNING_H

/* ---- Choosing a route (api/plan.c) ---- */

/* The routes that work on the stack use about this many bytes of it, so a call with a smaller
 * memory limit does not take them. */
#define SLC_LEAST_STACK_ROUTE_LIMIT 16384
/* A row of up to this many words stays in registers. */
#define SLC_FEW_WORDS 4
/* If only l is wanted, the few-words route lets the longer text have this many symbols. A longer
 * one would need progress reports. */
#define SLC_MOST_FEW_WORD_ROWS 65536
/* Probe. Up to this many words of B, whole rows cost less than finding a band. */
#define SLC_SHORT_WORDS 16
/* The whole-rows route keeps a row for each interval of A, so A may have at most this many symbols
 * for each of the SLC_SHORT_WORDS. */
#define SLC_SHORT_ROWS_PER_WORD 256
/* If A has more intervals than this, the whole-rows route also finds l, which bounds the score and
 * keeps the backward pass to a band. */
#define SLC_MANY_INTERVALS 16
/* The whole-rows route narrows its band once in this many rows. More often would save nothing. */
#define SLC_SHORT_BLOCK_ROWS 96
/* The whole-rows route's first target is below its upper bound by this much, plus the symbols that
 * the narrowest interval passes over. With many intervals, a pattern seldom costs more. */
#define SLC_FIRST_SHORT_INDELS 4
/* Lanes may have to score every pair of intervals. With more pairs than this for each symbol of a
 * query, the routes for a single pair are faster, since they pass over blocks of them. */
#define SLC_MOST_LANE_PAIRS 32
/* Probe. Below this min(m, n), one band costs less than a pass for each flank. */
#define SLC_FLANK_LENGTH 8192
/* The flanks route takes time quadratic in the pairs of intervals, so it accepts only this many. */
#define SLC_MOST_RANKED_PAIRS 1024
/* The spread route keeps a row for each interval of A, within this many bytes a symbol. Shorter
 * inputs get the budget of 16,384 symbols, so that they can still take it. */
#define SLC_SPREAD_BYTES_PER_SYMBOL 16
#define SLC_SPREAD_LEAST_SYMBOLS 16384

/* ---- Diagonal transition ---- */

/* The search's budget is the number of indels d at which its d^2 / 4 cells cost as much as the rows
 * would. Where rows fit in registers, the budget is (m + n) / this. */
#define SLC_SYMBOLS_PER_INDEL 12
/* For longer inputs, the budget of indels is this many times sqrt(m + n). */
#define SLC_INDELS_PER_ROOT 3
/* With a budget of fewer indels than this, the search does not start: its mispredicted branches
 * would take longer than the rows. */
#define SLC_LEAST_INDEL_BUDGET 12
/* The search gives up early if its indels so far predict more than the budget. The first
 * SLC_CLUSTER_INDELS + budget / SLC_CLUSTER_SHARE do not count, since they may be one cluster.
 * Unrelated long inputs then give up within a hundredth of the budget's cells. */
#define SLC_CLUSTER_INDELS 3
#define SLC_CLUSTER_SHARE 16
/* These three limits, with a budget of sqrt(m + n) indels, decide which inputs count as nearly
 * identical when the pattern's place is reported. Changing one would move documented places. In
 * order: the least m + n (a probe's default), the indels before the search may give up early, and
 * the multiple of the budget that those indels must then predict. */
#define SLC_DIAGONAL_LENGTH 4096
#define SLC_FIRST_PLACE_PACE_CHECK 32
#define SLC_PLACE_PACE_TOLERANCE 4
/* The fronts start in this many entries on the stack, which is enough for 42 indels. */
#define SLC_STACK_FRONT_ENTRIES 1024
/* The fronts' array grows by this factor, so that little time goes to copying it. */
#define SLC_FRONT_GROWTH 4
/* A path of this many snakes needs no allocation. */
#define SLC_FEW_SNAKES 32
/* Periodic inputs have long snakes on many diagonals. So that its time stays linear, the search
 * gives up once it has compared this many symbols for each symbol of the inputs. */
#define SLC_COMPARED_PER_SYMBOL 16
/* The search for a long pattern on the path may compare this many symbols for each symbol of A. */
#define SLC_SEARCHED_PER_SYMBOL 4
/* A substring search first compares this many of the pattern's symbols. One place of DNA in 4,096
 * then passes by chance, and each that does costs a mispredicted branch. */
#define SLC_FILTER_SYMBOLS 6

/* ---- Band doubling ---- */

/* A constraint's first band allows the plain LCS's indels, plus 1 / this of them. Most constraints
 * fit in that band. */
#define SLC_FIRST_BAND_SHARE 8
/* If nearly identical inputs hold the pattern only spread out, it costs about the symbols that its
 * interval passes over. The first band allows this many more indels. */
#define SLC_BROKEN_PATTERN_MARGIN 8
/* Doubling keeps the failed passes, all together, cheaper than the last one. */
#define SLC_BAND_GROWTH 2
/* The plain LCS's estimate is nearly always close, so its band grows by this larger factor, and few
 * higher targets are tried. */
#define SLC_PLAIN_BAND_GROWTH 6
/* A target that may fail is tried only if its band is this many times narrower than a safe one. */
#define SLC_LEAST_BAND_GAIN 2

/* ---- The Ukkonen band and its checkpoints ---- */

/* Probe. Rows between two trims of the window. With fewer, trimming costs more; with more, the
 * window is wider. */
#define SLC_BLOCK_ROWS 128
/* Under a tight memory limit a block shrinks to this many rows. A smaller one would spend its time
 * on trimming. */
#define SLC_LEAST_BLOCK_ROWS 16
/* Probe. The adaptive band's width in words, enough to follow indels of about a thousand
 * symbols. */
#define SLC_BAND_WORDS 32
/* An input no longer than this many adaptive bands is cheaper to solve in full than to estimate. */
#define SLC_BANDS_WORTH_PRUNING 3
/* Checkpoints take this many bytes a symbol, so that memory stays linear. */
#define SLC_CHECKPOINT_BYTES_PER_SYMBOL 8
/* Under a memory limit, the checkpoints, a block's rows and the queue of suffix rows each get 1 /
 * this of the spare memory. */
#define SLC_SAVED_ROWS_SHARE 8
/* Probe. States saved by each level of a replay. Two levels then span a thousand steps. */
#define SLC_FAN_OUT 32
/* A window of at least this many words is widened to whole cache lines, which repays the extra
 * words. */
#define SLC_ALIGNED_WORDS 48

/* ---- Seeds ---- */

/* Probe. Below this min(m, n), hashing the seeds costs more than the band that they save. */
#define SLC_SEED_LENGTH 32768
/* Chaining samples A's k-mers at a fixed stride: the one that gives this many samples on an input
 * of SLC_SEED_LENGTH. */
#define SLC_LEAST_SAMPLES 128
/* The chain's hash table has this many slots for each sample, so that few of B's k-mers meet a
 * sample by chance. */
#define SLC_SLOTS_PER_SAMPLE 16
/* If no more than 1 / this of the samples are in the chain, the inputs are unrelated or
 * repetitive. */
#define SLC_LEAST_CHAINED_SHARE 16
/* The band between two chained seeds has a margin for the indels that cancel out. It starts at the
 * least, and gains a column for every SLC_ROWS_PER_MARGIN_COLUMN rows, up to the most. */
#define SLC_LEAST_CHAIN_MARGIN 32
#define SLC_ROWS_PER_MARGIN_COLUMN 16
#define SLC_MOST_CHAIN_MARGIN 1024
/* A pass runs backward if that narrows its band by over SLC_SEED_LENGTH / this = 1,024 columns. A
 * smaller gain would not pay for the reversed copies and their masks. */
#define SLC_SEED_LENGTH_PER_GAINED_COLUMN 32
/* Probe. Seeds in a chunk of the seed heuristic. A chunk's ends are free, which hides a few indels,
 * so smaller chunks give a weaker bound. */
#define SLC_CHUNK_SEEDS 256
/* Seeds are kept short enough that a chunk is expected to have at most this many indels. Its seeds
 * could not show more. */
#define SLC_MOST_CHUNK_INDELS 230
/* With fewer indels than SLC_SEED_LENGTH / this, the band is narrow without the seed heuristic. */
#define SLC_LEAST_INDELS_SHARE 8
/* A seed with more hits than this is taken to hit everywhere, which keeps the time on repeats
 * linear. */
#define SLC_MOST_HITS 16
/* Seeds are long enough that a chunk's seeds together hit about 1 / this of B's places by chance,
 * or fewer. */
#define SLC_CHANCE_HIT_SHARE 32
/* Pairs of positions sampled to estimate how often two symbols are equal. */
#define SLC_EQUALITY_TRIALS 4096

/* ---- Rows ---- */

/* Probe. At most this many symbols get a match mask. More would take over 64 bytes for each symbol
 * of B. */
#define SLC_DENSE_SYMBOLS 256
/* Even under a memory limit this many symbols get a mask: their lists of positions would be no
 * smaller. */
#define SLC_LEAST_DENSE_SYMBOLS 16
/* Probe. A strip of this many words stays in the L1 cache, with its masks, for a batch of rows. */
#define SLC_STRIP_WORDS 256
#define SLC_BATCH_ROWS 64
/* A row of fewer words than this takes the portable step. A vector would wait for the one in the
 * row above, and its latency is that of a dozen scalar words. */
#define SLC_NARROW_WORDS 12
/* With up to this many distinct symbols, masks are built faster by comparing the text with each
 * symbol in turn than by setting their bits one by one. */
#define SLC_MOST_COMPARED_SYMBOLS 16
/* Probe. From this length on, a pattern takes four words, and episode matching is faster in one
 * vector pass than in a pass for each word. */
#define SLC_WIDE_PATTERN 193

/* ---- Scoring pairs of intervals ---- */

/* If a window has at most this many of B's intervals, all are scored and no bound is tried. */
#define SLC_MOST_SCANNED_INTERVALS 32
/* The scorer looks at this many pairs before it first searches for a period. The number doubles
 * each time a search fails. */
#define SLC_LOOKS_BEFORE_PERIODS 32
/* The longest period that is tried, in intervals. One word must have a bit for each period. */
#define SLC_LONGEST_PERIOD 48
/* A repeating stretch must have this many periods. Its first and last are scored anyway, so a
 * shorter stretch saves too little. */
#define SLC_LEAST_PERIODS 4
/* The bound on a pattern's cost compares each distinct string that A's intervals spell with each of
 * B's. It is not tried if a side has more strings than this. */
#define SLC_MOST_SPELLINGS 8
/* The strings that intervals spell are listed only if they total at most this many symbols for each
 * symbol of the text. memcmp takes many symbols at a time, so listing costs less than the rows. */
#define SLC_SPELLED_PER_SYMBOL 512

/* ---- Anchors, automata and the paper's tables ---- */

/* Up to this length, comparing an anchor's two pieces cell by cell beats building masks. */
#define SLC_SMALL_PIECE 32
/* When anchors are placed near a plain LCS, this many of B's candidates are tried for each of A's,
 * which keeps the time linear. */
#define SLC_PARTNERS_TRIED 16
/* A table of successors is faster than lists of positions, but takes 4 n bytes for each distinct
 * symbol. The table is used if it has at most this many symbols, or at most this many entries. */
#define SLC_SUCCESSOR_TABLE_SYMBOLS 32
#define SLC_SUCCESSOR_TABLE_ENTRIES (1 << 22)
/* An automaton caches the moves of at most this many symbols, and at most this many moves, so that
 * they fit the L2 cache. */
#define SLC_MOST_CACHED_SYMBOLS 128
#define SLC_MOST_CACHED_MOVES (1 << 16)
/* An automaton's rows keep one window for a stride of this many symbols of A. Each symbol more
 * would widen the window by a column. */
#define SLC_STRIDE_ROWS 32
/* This many cells of an automaton's band cost as much as one entry of its fronts. */
#define SLC_BAND_CELLS_PER_ENTRY 8
/* A live state costs as much as this many extra cells in each row of the band. */
#define SLC_STATE_OVERHEAD_CELLS 32
/* SEQ-IC's band gets half of SLC_BAND_CELLS_PER_ENTRY, since its pass may fail, and the fronts must
 * then run in full. */
#define SLC_SEQ_IC_BAND_CELLS_PER_ENTRY 4
/* Fronts with fewer entries than this take less time than the band's set-up: the reversed inputs'
 * masks and their plain pass. */
#define SLC_LEAST_BAND_ENTRIES 16384
/* SEQ-IC's fronts skip the states that are not live, and its band may need several passes. On
 * random inputs the two cost the same at about this many entries. */
#define SLC_LEAST_SEQ_IC_BAND_ENTRIES (1 << 19)
/* The band may run ahead of its budget by 1 / this of it, so that a wide start does not end it. */
#define SLC_BAND_BUDGET_LEAD 16
/* On DNA an automaton's band has about this many columns for each match that the constraint costs.
 * The number of checkpoints is chosen from that width. */
#define SLC_COLUMNS_PER_LOST_MATCH 3
/* SEQ-IC has no good solution to start from. Its first band allows SLC_FIRST_LOST_MATCHES lost
 * matches, and each later band SLC_LOST_MATCHES_GROWTH times as many. */
#define SLC_FIRST_LOST_MATCHES 16
#define SLC_LOST_MATCHES_GROWTH 4
/* Algorithm III finds l, to foresee its memory, at the round with this many indels. By then its
 * rounds have cost about as much as finding l does. */
#define SLC_INDELS_BEFORE_FORESIGHT 63
/* Algorithm III searches again once its tables have grown by one part in this many. The searches'
 * costs then rise geometrically, even if the longer input's table is large from the start. */
#define SLC_NEXT_SEARCH_GROWTH_PARTS 4
/* A sparse table doubles without knowing l only up to 1 / this of the memory limit. Past that, it
 * would refuse late, or refuse a problem that fits. */
#define SLC_BLIND_GROWTH_SHARE 32

/* ---- Rotations ---- */

/* Seaweed combing costs as much as this many passes over the whole table: bisection's budget. */
#define SLC_PASSES_PER_COMBING 48
/* A pass of bisection is charged its band's columns, plus this many for its set-up. */
#define SLC_PASS_OVERHEAD_COLUMNS 512
/* Bisection tries at most this many rotations, since choosing the next takes time linear in those
 * tried. */
#define SLC_MOST_ROTATIONS_TRIED 1024
/* Combing takes this many blocks of rows as one strip, which stays in the L1 cache with its
 * columns. */
#define SLC_BLOCKS_PER_SEAWEED_STRIP 8

/* ---- Finding a query inside texts ---- */

/* A filter of w words suits distances up to FIRST_WORD + (w - 1) * PER_WORD: in random DNA, about
 * one block in a thousand then passes. On other texts the filter may add words as it runs. */
#define SLC_FIRST_WORD_DISTANCE 7
#define SLC_DISTANCE_PER_WORD 15
/* Each round of the search for the best window filters with this many times the words of the round
 * before. All the failed rounds then cost about half as much as the one that succeeds. */
#define SLC_BEST_WINDOW_GROWTH 3
/* For one word and one symbol, the filter is about this many times as fast as the exact scan. */
#define SLC_LANE_STEPS_PER_STEP 12
/* Texts with fewer symbols than this plus four times the longest window skip the filter: an exact
 * scan costs less than warming up the lanes. */
#define SLC_LEAST_FILTERED_SYMBOLS 400
/* A lane takes this many blocks of a stage, so that the stage fits the L2 cache. The number is no
 * power of two, so that the lanes do not share cache sets. */
#define SLC_LANE_BLOCKS 66
/* A lane filters at least this many blocks for each warm-up block, since warming up is lost
 * work. */
#define SLC_BLOCKS_PER_WARM_BLOCK 18
/* Probe. A stretch starts with SLC_STRETCH_ENDS ends, which fit the L1 cache. It must also hold the
 * longest window, so it gets as many again for each SLC_REACH_PER_STRETCH symbols of that. */
#define SLC_STRETCH_ENDS 2048
#define SLC_REACH_PER_STRETCH 256

/* ---- Many pairs ---- */

/* The work is cut into this many tasks for each worker, so that they finish together. */
#define SLC_TASKS_PER_WORKER 16
/* A task of striclcs_pairwise has at most this many pairs, which is enough to repay its set-up. */
#define SLC_LONGEST_TASK 1024
/* With one worker, a slice of the stream has at least this many texts, to repay the lanes' masks. */
#define SLC_SHORTEST_SLICE 1024
/* A slice has at least this many runs, if it has as many texts, so that it gets its share of the
 * long texts. */
#define SLC_RUNS_PER_SLICE 4
/* With up to this many rows or columns, a matrix reads the other list in place, once for each.
 * Copying and sorting that list would cost more than the lanes save. */
#define SLC_MOST_SCANS 2
/* The next costs are in picoseconds, on a core with AVX2. They choose between the methods. */
#define SLC_SIGNATURE_COST 400    /* comparing two signatures */
#define SLC_LANE_WORD_COST 2400   /* one row of one word, in all the lanes */
#define SLC_LANE_PART_COST 800    /* the same, in one vector of the lanes */
#define SLC_ROW_WORD_COST 700     /* one row of one word, for a single pair */
#define SLC_FRONT_ENTRY_COST 2800 /* one entry of diagonal transition */
#define SLC_SORTED_KEY_COST 12000 /* hashing, sorting and scanning one deletion */
#define SLC_PROBED_KEY_COST 2000  /* hashing one deletion, and looking it up in a bitmap */
/* Signatures are not compared above this distance. Nearly every pair would pass. */
#define SLC_MOST_SIGNATURE_DISTANCE 28
/* The signature's bits are chosen from this many choices, spread evenly over the index. */
#define SLC_SIGNATURE_SAMPLES 1024
/* A text of at least this many symbols gets a profile. A shorter one takes one word, and its
 * profile would cost about as much to compare as the text. */
#define SLC_LEAST_PROFILED_LENGTH 64
/* A matrix gets profiles only if it has at least this many rows, and as many columns. Making a
 * text's profile costs as much as a few of its pairs. */
#define SLC_LEAST_PROFILED_SIDE 8
/* A profile's grams are long if the texts have at most this many common symbols, as DNA has. Short
 * grams of so few symbols would take too few values. */
#define SLC_FEW_COMMON_SYMBOLS 8
#define SLC_LONG_GRAM 6
#define SLC_SHORT_GRAM 3
/* Four texts that share one word's masks are stepped together for up to this many symbols past the
 * shortest. Beyond that, the wasted steps would cost more than the branches that they save. */
#define SLC_MOST_PADDED_STEPS 8
/* The lanes move their Ukkonen band, and check whether they can stop, once in this many rows. */
#define SLC_LANE_SPAN_ROWS 32
/* Diagonal transition is skipped if its budget is below this many indels, unless that budget covers every distance that the threshold allows. */
#define SLC_LEAST_NEAR_COPY_INDELS 8
/* After repeated failures, diagonal transition skips at most this many texts between tries. */
#define SLC_LONGEST_NEAR_COPY_REST 31
/* Insertion sort takes up to this many keys. The radix sort's digits have at most this many bits,
 * so that its counters stay in the L1 cache. */
#define SLC_MOST_INSERTED_KEYS 32
#define SLC_RADIX_BITS 11
/* Neighbors are sorted by counting if that takes fewer counters than this for each of them. */
#define SLC_COUNTERS_PER_ITEM 4

/* ---- Memory, threads and progress ---- */

/* An aid, which is a structure that only saves time, may take 1 / this of the spare memory. */
#define SLC_AID_SHARE 4
/* Stages of the row pipeline. With a few for each thread, a slow core holds up no other. */
#define SLC_MOST_STAGES 16
#define SLC_STAGES_PER_THREAD 3
/* The pipeline cuts a run of rows into this many batches, so that filling and draining it take a
 * small share of the time. A batch needs enough rows to outweigh its hand-over, and few enough that
 * its carries fit a stack frame. */
#define SLC_PIPELINE_BATCHES 16
#define SLC_LEAST_PIPELINE_ROWS 8
#define SLC_MOST_PIPELINE_ROWS 128
/* Jobs come microseconds apart, sooner than a sleeping thread wakes: poll first, sleep last. */
#define SLC_POLLS_BEFORE_YIELDING 50000
#define SLC_POLLS_BEFORE_NAPPING 54000
/* Probe. The work between two progress reports, in about nanoseconds. A cancel then feels
 * immediate. */
#define SLC_PROGRESS_WORK (1 << 23)
/* Long loops call slc_tick after this many symbols, table cells or word steps. */
#define SLC_SYMBOLS_PER_TICK (1 << 16)
#define SLC_CELLS_PER_TICK (1 << 20)
#define SLC_WORD_STEPS_PER_TICK (1 << 25)

#endif
