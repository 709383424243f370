/* The checkpointed traceback through the band of an automaton. */
#ifndef SLC_AUTOMATON_BAND_TRACE_H
#define SLC_AUTOMATON_BAND_TRACE_H

#include "../base/replay.h"
#include "state_rows.h"

/* Some rows that share a window. */
typedef struct {
    int32_t end;         /* the row after its last step */
    int32_t left, right; /* columns */
    int32_t least;       /* no shorter length mattered at its first row */
} slc_stride;

/* What a pass leaves for the traceback. */
typedef struct {
    slc_stride *strides;
    int32_t count;
    slc_replay schedule; /* its steps are strides */
    slc_saved_states *checkpoints, *saved, *block;
} slc_band_record;

/* For at most this many strides, with rows of about this width. */
bool slc_band_record_new(const slc_state_rows *rows, int32_t strides, int32_t width,
                         slc_band_record *record);

/* Notes the stride that the rows have just been loaded for. */
bool slc_record_stride(slc_band_record *record, const slc_state_rows *rows, int32_t end);

/* Writes a witness of this length that leads to this state. */
bool slc_trace_states(slc_state_rows *rows, slc_band_record *record, int32_t state, int32_t length,
                      const slc_witness *witness);

#endif
