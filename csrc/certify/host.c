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

size_t slc_host_spare(const striclcs_options *options, slc_room beside) {
    const size_t limit = options ? options->max_memory : STRICLCS_NO_LIMIT;
    return limit > beside.held ? limit - beside.held : 0;
}

void slc_host_lacks(const striclcs_options *options, slc_room beside, uint64_t bytes) {
    if (options && options->stats) {
        options->stats->needed_bytes = beside.held + bytes;
    }
}

slc_room slc_host_take(const striclcs_options *options, slc_room beside, int64_t scores,
                       int64_t words, int64_t cells, int64_t marks) {
    static const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    const striclcs_options *given = options ? options : &defaults;
    const uint64_t bytes = (uint64_t)(8 * scores + 4 * (words + cells) + 2 * marks);
    const uint64_t held = beside.held + bytes;
    slc_room room = {STRICLCS_OUT_OF_MEMORY, NULL, NULL, NULL, NULL, (size_t)bytes, (size_t)held};
    if (held <= given->max_memory) {
        room.scores = given->allocate ? given->allocate(given->allocator_state, room.bytes)
                                      : malloc(room.bytes);
    } else if (given->max_memory != STRICLCS_NO_LIMIT) {
        room.status = STRICLCS_MEMORY_LIMIT;
    }
    if (room.scores) {
        room.status = STRICLCS_OK;
        room.words = (uint32_t *)(room.scores + scores);
        room.cells = (int32_t *)(room.words + words);
        room.marks = (uint16_t *)(room.cells + cells);
    }
    if (given->stats) {
        if (room.scores && held > given->stats->peak_bytes) {
            given->stats->peak_bytes = held;
        }
        given->stats->needed_bytes = room.status == STRICLCS_MEMORY_LIMIT ? held : 0;
    }
    return room;
}

void slc_host_give_back(const striclcs_options *options, slc_room room) {
    if (options && options->release && room.scores) {
        options->release(options->allocator_state, room.scores, room.bytes);
    } else {
        free(room.scores);
    }
}

bool slc_host_goes_on(const striclcs_options *options, slc_phase phase, int64_t step, int64_t width,
                      int32_t done, int32_t total) {
    static const double edges[] = {0, 0, 0.3, 0.6, 0.6, 1};
    const uint64_t cost = (uint64_t)(width > 0 ? width : 0) + CELLS_PER_ROUND;
    if (!options || !options->progress ||
        (uint64_t)step * cost % CELLS_PER_REPORT + cost < CELLS_PER_REPORT) {
        return true;
    }
    const double *edge = edges + phase;
    const double fraction = edge[0] + (edge[1] - edge[0]) * done / (total + 1.0);
    return options->progress(options->progress_state, fraction) == 0;
}
