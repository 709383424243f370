/* Puts a matrix's sequences in the order in which they are solved, and cuts the work into tasks. */
#ifndef SLC_API_MATRIX_ORDER_H
#define SLC_API_MATRIX_ORDER_H

#include "matrix_task.h"

/* Sets the members and counts of job->whole's two lists; on entry the counts are the whole
 * matrix's. A sequence that lacks a required pattern is left out, and its pairs get -1. */
bool slc_order_matrix(slc_context *context, slc_matrix *job);

/* Cuts the choices into groups, and each group's queries into tasks, to suit job->worker_count. */
bool slc_cut_matrix(slc_context *context, slc_matrix *job);

#endif
