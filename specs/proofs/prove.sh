#!/bin/sh
# Proves the ACSL contracts of the files that ship, and fails unless every goal is proved.
# Usage: prove.sh [PART [FRAMA-C OPTION]...]. With no part it proves them all, and records that.
set -eu
cd "$(dirname "$0")/../.."
mkdir -p build
export WHY3CONFIG="$PWD/build/why3.conf"
python3 specs/proofs/assumptions.py csrc

# The z3-solver package puts a Z3 on the path that is too new for this Why3.
PATH="$(dirname "$(command -v why3)"):$PATH" why3 config detect >build/why3.log 2>&1

prove() {
    part=$1
    shift
    log=build/prove-$part.log
    python3 specs/proofs/parts.py source "$part" >"build/prove-$part.c"
    # Smoke tests try to prove `false` from each precondition and invariant, and after each call.
    frama-c "build/prove-$part.c" -wp -wp-rte -wp-prover cvc4,z3 -wp-timeout 30 -wp-par 2 \
        -wp-smoke-tests -wp-no-smoke-dead-code -wp-smoke-timeout 1 \
        -wp-warn-key pedantic-assigns=inactive "$@" >"$log" 2>&1 || { cat "$log"; exit 1; }
    grep -A 4 -E 'Failed|Warning|Proved goals' "$log"
    ! grep -qE 'Failed|Warning' "$log" || exit 1
    grep -qE 'Proved goals: +([1-9][0-9]*) / \1$' "$log"
}

if [ $# -gt 0 ]; then
    prove "$@"
else
    (prove certify && prove related) &
    (prove paper && prove anchored) || { wait; exit 1; }
    wait $!
    python3 specs/proofs/parts.py record
fi
