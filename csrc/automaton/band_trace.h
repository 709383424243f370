/* The checkpointed traceback through the band of an automaton. */
#ifndef SLC_AUTOMATON_BAND_TRACE_H
#define SLC_AUTOMATON_BAND_TRACE_H

#include "../base/replay.h"
#include "state_rows.h"

/* A stride is a run of rows that share a window. */
typedef struct {
    int32_t end;         /* the row that the stride's last step reaches */
    int32_t left, right; /* the window's first and last columns */
    int32_t least;       /* the least length that was useful in the stride's first row */
} slc_stride;

/* What a pass leaves for the traceback. */
typedef struct {
    slc_stride *strides;
    int32_t count;
    slc_replay schedule; /* each step of this replay is one stride */
    slc_saved_states *checkpoints, *saved, *block;
} slc_band_record;

/* Makes a record for at most `strides` strides, whose rows are about `width` columns wide. */
bool slc_band_record_new(const slc_state_rows *rows, int32_t strides, int32_t width,
                         slc_band_record *record);

/* Records the stride that `rows` has just been loaded for, and saves a checkpoint if one is due. */
bool slc_record_stride(slc_band_record *record, const slc_state_rows *rows, int32_t end);

/* Writes a witness of this length that takes the automaton to this state. */
bool slc_trace_states(slc_state_rows *rows, slc_band_record *record, int32_t state, int32_t length,
                      const slc_witness *witness);

#endif
