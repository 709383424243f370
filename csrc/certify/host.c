#include "host.h"

#include <stdlib.h>
#include <string.h>

#define CELLS_PER_REPORT (1 << 22)
#define CELLS_PER_ROUND 16 /* what a round costs besides its cells */
#define MOST_OPTION_BYTES 4096

bool slc_host_accepts(const striclcs_options *options) {
    if (!options) {
        return true;
    }
    if ((options->size < sizeof *options && options->size != SLC_FIRST_OPTIONS_BYTES &&
         options->size != SLC_SECOND_OPTIONS_BYTES) ||
        options->size > MOST_OPTION_BYTES || options->score_cutoff < 0 ||
        !options->allocate != !options->release) {
        return false;
    }
    for (size_t k = sizeof *options; k < options->size; k++) {
        if (((const unsigned char *)options)[k] != 0) {
            return false;
        }
    }
    if (options->stats) {
        memset(options->stats, 0, sizeof *options->stats);
    }
    return true;
}

slc_room slc_host_take(const striclcs_options *options, int64_t words, int64_t cells,
                       int64_t scores) {
    static const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    const striclcs_options *given = options ? options : &defaults;
    const uint64_t bytes = sizeof(uint32_t) * (uint64_t)(words + cells + 2 * scores);
    slc_room room = {STRICLCS_OUT_OF_MEMORY, NULL, NULL, NULL, (size_t)bytes};
    if (bytes <= given->max_memory) {
        room.scores = given->allocate ? given->allocate(given->allocator_state, room.bytes)
                                      : malloc(room.bytes);
    } else if (given->max_memory != STRICLCS_NO_LIMIT) {
        room.status = STRICLCS_MEMORY_LIMIT;
    }
    if (room.scores) {
        room.status = STRICLCS_OK;
        room.words = (uint32_t *)(room.scores + scores);
        room.cells = (int32_t *)(room.words + words);
    }
    if (given->stats) {
        given->stats->peak_bytes = room.scores ? bytes : given->stats->peak_bytes;
        given->stats->needed_bytes = room.status == STRICLCS_MEMORY_LIMIT ? bytes : 0;
    }
    return room;
}

void slc_host_give_back(const striclcs_options *options, slc_room room) {
    if (options && options->release) {
        options->release(options->allocator_state, room.scores, room.bytes);
    } else {
        free(room.scores);
    }
}

static bool is_report_due(const striclcs_options *options, int64_t step, int64_t width) {
    return options && options->progress &&
           (step + 1) % (1 + CELLS_PER_REPORT / (width + CELLS_PER_ROUND)) == 0;
}

bool slc_host_goes_on(const striclcs_options *options, slc_phase phase, int32_t step, int32_t width,
                      int32_t done, int32_t total) {
    static const double edges[] = {0, 0.02, 0.04, 1};
    const double fraction = edges[phase] + (edges[phase + 1] - edges[phase]) * done / (total + 1.0);
    return !is_report_due(options, step, width) ||
           options->progress(options->progress_state, fraction) == 0;
}

bool slc_host_lap_goes_on(const striclcs_options *options, slc_lap lap, int64_t step, int64_t width,
                          int32_t total) {
    const double laps = lap.number + (lap.is_aside ? 1 : (double)step / (total + 1.0));
    return !is_report_due(options, step, width) ||
           options->progress(options->progress_state, laps / lap.count) == 0;
}
