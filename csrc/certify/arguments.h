/* The arguments that a caller hands to the certifier, and the checks on them. */
#ifndef SLC_CERTIFY_ARGUMENTS_H
#define SLC_CERTIFY_ARGUMENTS_H

#include "definitions/str_ic.h"
#include "host.h"

/*@
// striclcs.h requires this of a caller's pointers: any that is not null can be read.
predicate IsDescribed(striclcs_sequence s) =
    s.data != \null && s.length <= STRICLCS_MAX_LENGTH && (s.width == 1 || s.width == 4) ==>
        Readable(s);

predicate IsGiven(striclcs_sequence *s) = s != \null ==> \valid_read(s) && IsDescribed(*s);

logic integer Span(striclcs_options *options) = options == \null ? SIZE_MAX : options->max_span;
logic integer Cutoff(striclcs_options *options) = options == \null ? 0 : options->score_cutoff;
logic integer Constraint(striclcs_options *options) =
    options == \null || options->size < SLC_SECOND_OPTIONS_BYTES ? STRICLCS_STR_IC
                                                                 : options->constraint;
*/

/*@ requires AreOptions(options);
    terminates \true;
    assigns \nothing;
    ensures \result == Constraint(options); */
static inline size_t slc_constraint_of(const striclcs_options *options) {
    return options && options->size >= SLC_SECOND_OPTIONS_BYTES ? options->constraint
                                                                : STRICLCS_STR_IC;
}

/*@ requires IsGiven(text);
    terminates \true;
    assigns \nothing;
    ensures \result == STRICLCS_OK ==> \valid_read(text) && Readable(*text); */
static inline striclcs_status slc_status_of(const striclcs_sequence *text) {
    if (!text || (!text->data && text->length > 0) || (text->width != 1 && text->width != 4)) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    return text->length > STRICLCS_MAX_LENGTH ? STRICLCS_TOO_LONG : STRICLCS_OK;
}

#endif
