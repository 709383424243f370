#!/bin/sh
# Proves the ACSL contracts of the files that ship, and fails unless every goal is proved.
set -eu
cd "$(dirname "$0")/../.."
mkdir -p build
export WHY3CONFIG="$PWD/build/why3.conf"
sources="csrc/paper/sparse_table.c csrc/paper/sparse_query.c"

if grep -rnE '\b(admit|axiom|axiomatic)[[:space:]]+[A-Za-z_\\]+[[:space:]]*[:{;]' csrc; then
    echo "prove: the contracts may assume nothing" >&2
    exit 1
fi

# The z3-solver package puts a Z3 on the path that is too new for this Why3.
PATH="$(dirname "$(command -v why3)"):$PATH" why3 config detect >build/why3.log 2>&1

# Smoke tests try to prove `false` from each precondition, and fail if they can.
frama-c $sources -wp -wp-rte -wp-prover z3,cvc4 -wp-timeout 90 -wp-par 4 \
    -wp-smoke-tests -wp-no-smoke-dead-code -wp-no-smoke-dead-call -wp-smoke-timeout 1 \
    >build/prove.log 2>&1 || { cat build/prove.log; exit 1; }

grep -A 4 -E 'Failed|Warning|Proved goals' build/prove.log
! grep -qE 'Failed|Warning' build/prove.log || exit 1
grep -qE 'Proved goals: +([1-9][0-9]*) / \1$' build/prove.log
