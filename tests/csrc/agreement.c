/* Usage: agreement CASES LONGEST. Holds all engines to the oracle on seeded inputs, and prints a
 * digest of the witnesses, which must be the same on every platform and row step. */
#include "support.h"

int main(int argc, char **argv) {
    CHECK(argc == 3);
    const uint64_t cases = strtoul(argv[1], NULL, 10);
    const uint32_t longest = (uint32_t)strtoul(argv[2], NULL, 10);
    uint64_t digest = 0;
    for (uint64_t number = 0; number < cases; number++) {
        uint64_t seed = number;
        const triple input = random_triple(&seed, longest);
        digest = digest * 31 + check_engines(&input, &seed);
        free_triple(&input);
    }
    printf("%s %08lx%08lx\n", striclcs_simd_name(STRICLCS_SIMD_AUTO), (unsigned long)(digest >> 32),
           (unsigned long)(digest & 0xFFFFFFFFU));
    return 0;
}
