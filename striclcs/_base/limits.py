"""The kernel's names and limits, for code that must not load it. Most are from striclcs.h."""

ALGORITHMS = ("auto", "packed", "I", "II", "III", "deorowicz")
CONSTRAINTS = ("str-ic", "seq-ic", "str-ec", "seq-ec")
SIMD_PATHS = ("auto", "scalar", "avx2", "avx512", "neon")
MAX_LENGTH = 2**28
MAX_THREADS = 256
MAX_MISMATCHES = 254  # the search for a motif counts its mismatches in a byte
MAX_STATES = 2**16  # the most states that the automaton for sites to avoid may have
MAX_HITS = 10**7  # from one call of `find` or `find_many`
