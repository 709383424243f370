#include "host.h"

#include "../base/progress.h"

#define WORK_PER_READ 6

bool slc_paper_goes_on(void *host, int64_t reads, int32_t done, int32_t total) {
    return slc_tick(host, WORK_PER_READ * (uint64_t)reads, done, total);
}

void slc_paper_shows_w(void *host, int32_t side, int32_t column, int32_t row) {
    const int32_t fields[3] = {side, column, row};
    slc_observe(host, STRICLCS_EVENT_W, fields, 3);
}

void slc_paper_shows_query(void *host, int32_t direction, int32_t i, int32_t j, int32_t answer,
                           int32_t side) {
    const int32_t fields[5] = {direction, i, j, answer, side};
    slc_observe(host, STRICLCS_EVENT_QUERY, fields, 5);
}
