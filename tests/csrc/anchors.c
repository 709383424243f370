/* Usage: anchors CASES LONGEST. Holds the engine for anchors, and its certifier, to the oracle. */
#include "anchored.h"

static const striclcs_interval whole[1] = {{0, 2}};
static const int32_t both[2] = {0, 1};

/* Returns the status for these arguments, on which the three anchored functions must agree. */
static striclcs_status status_for(const striclcs_sequence *a, const striclcs_sequence *b,
                                  const striclcs_anchor *anchors, size_t count,
                                  const striclcs_options *options) {
    striclcs_place place = {{0, 2}, {0, 2}};
    int32_t at[2][2];
    int32_t length;
    const striclcs_status status =
        striclcs_anchored_certify(a, b, anchors, count, options, 2, &place, both, both);
    CHECK(striclcs_anchored_length(a, b, anchors, count, options, &length) == status);
    CHECK(striclcs_anchored_solve(a, b, anchors, count, options, &length, &place, at[0], at[1]) ==
          status);
    CHECK(status != STRICLCS_OK || length == 2);
    return status;
}

static void check_bad_inputs(void) {
    static const striclcs_interval wrong[] = {{-1, 1}, {2, 1}, {0, 3}};
    const striclcs_sequence text = bytes_of("ab");
    const striclcs_sequence broken = {NULL, 2, 1};
    const striclcs_anchor good = {whole, 1, whole, 1};
    const size_t too_many = (size_t)STRICLCS_MAX_LENGTH + 1;
    const striclcs_anchor bad[] = {{NULL, 1, whole, 1},         {whole, 1, NULL, 1},
                                   {whole, too_many, whole, 1}, {whole, 1, whole, too_many},
                                   {wrong, 1, whole, 1},        {whole, 1, wrong + 1, 1},
                                   {wrong + 2, 1, whole, 1},    {whole, 1, wrong + 2, 1}};
    CHECK(status_for(&text, &text, &good, 1, NULL) == STRICLCS_OK);
    CHECK(status_for(&text, &text, NULL, 0, NULL) == STRICLCS_OK);
    CHECK(status_for(NULL, &text, &good, 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_for(&text, NULL, &good, 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_for(&text, &broken, &good, 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_for(&text, &text, NULL, 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_for(&text, &text, &good, too_many, NULL) == STRICLCS_INVALID_ARGUMENT);
    for (size_t k = 0; k < COUNT(bad); k++) {
        CHECK(status_for(&text, &text, &bad[k], 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    }
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.max_span = 2;
    CHECK(status_for(&text, &text, &good, 1, &options) == STRICLCS_INVALID_OPTION);
    options.size = 1;
    CHECK(status_for(&text, &text, &good, 1, &options) == STRICLCS_INVALID_OPTION);
}

static void check_bad_outputs(void) {
    const striclcs_sequence text = bytes_of("ab");
    const striclcs_sequence nothing = bytes_of("");
    const striclcs_anchor good = {whole, 1, whole, 1};
    const striclcs_anchor absent = {NULL, 0, NULL, 0};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    striclcs_place place = {{0, 2}, {0, 2}};
    int32_t at[2];
    int32_t length;
    for (int k = 0; k < 3; k++) {
        striclcs_place *places = k == 0 ? NULL : &place;
        CHECK(striclcs_anchored_solve(&text, &text, &good, 1, NULL, &length, places,
                                      k == 1 ? NULL : at,
                                      k == 2 ? NULL : at) == STRICLCS_INVALID_ARGUMENT);
        CHECK(striclcs_anchored_certify(&text, &text, &good, 1, NULL, 2, places,
                                        k == 1 ? NULL : both,
                                        k == 2 ? NULL : both) == STRICLCS_INVALID_ARGUMENT);
    }
    CHECK(striclcs_anchored_length(&text, &text, &good, 1, NULL, NULL) ==
          STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_anchored_solve(&text, &nothing, NULL, 0, NULL, &length, NULL, NULL, NULL) ==
          STRICLCS_OK);
    CHECK(length == 0);
    CHECK(striclcs_anchored_solve(&nothing, &text, &absent, 1, NULL, &length, &place, NULL, NULL) ==
          STRICLCS_OK);
    CHECK(length == -1);
    CHECK(striclcs_anchored_certify(&text, &text, &absent, 1, NULL, -1, NULL, NULL, NULL) ==
          STRICLCS_OK);
    options.algorithm = STRICLCS_ALGORITHM_I;
    CHECK(striclcs_anchored_length(&text, &text, &good, 1, &options, &length) ==
          STRICLCS_INVALID_OPTION);
}

static striclcs_status check_case(triple input, uint64_t *seed) {
    return check_anchors(&input, seed);
}

int main(int argc, char **argv) {
    check_cases(argc, argv, check_case);
    check_bad_inputs();
    check_bad_outputs();
    return 0;
}
