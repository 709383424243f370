/* Puts a matrix's sequences in the order in which they are solved, and cuts the work into tasks. */
#ifndef SLC_API_MATRIX_ORDER_H
#define SLC_API_MATRIX_ORDER_H

#include "matrix_task.h"

/* Sets the members of job->whole, whose counts are those of the whole matrix until then. It leaves
 * out any sequence that lacks a pattern that it must have, and writes -1 for its pairs. */
bool slc_order_matrix(slc_context *context, slc_matrix *job);

/* Sets the groups and the tasks, for job->worker_count. */
bool slc_cut_matrix(slc_context *context, slc_matrix *job);

#endif
