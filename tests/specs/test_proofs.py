"""The guards around the proofs can fail."""

import json
import re
import shutil
import subprocess
import sys

import pytest
import z3

from specs.proofs import coverage, formula, off_by_one, parts, planted
from specs.proofs.assumptions import faults
from specs.proofs.changed import copy_with
from specs.proofs.obligations import fault_in
from specs.proofs.source import used_statements

from ..support import ROOT


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("/*@ admit wishful: \\false; */", "`admit`"),
        ("//@ admit 1 < 0;", "`admit`"),
        ("/*@ axiomatic A { logic integer N; axiom a: N < N; } */", "`axiom`"),
        ("/*@ inductive P { case c: P; } */", "`inductive`"),
        ("/*@ axiomatic A { predicate P(int *a) reads \\nothing; } */", "only name unknown"),
        ("/*@ ensures \\false; */\nvoid slc_wish(void);", "slc_wish has a contract and no body"),
        ("/*@ ghost /@ ensures \\false; @/ void wish(void); */", "wish has a contract and no body"),
        ("//@ ensures \\false;\nconst char *slc_wish(int x);", "slc_wish has a contract and no"),
        ("/*@ logic integer Bad(integer k) = Bad(k) + 1; */", "Bad is recursive"),
        ("/*@ logic integer Bad = Bad + 1; */", "Bad is recursive"),
        ("/*@ predicate Bad(integer k) = !Bad(k); */", "Bad is recursive"),
        ("/*@ logic integer F(integer k) = k <= 0 ? 0 : F(k) + 1; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k <= 0 ? F(k - 1) + 1 : 0; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k < 0 ? F(-1) + 1 : 0; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k < 0 ? F(0) : F(0) + 1; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k <= 0 ? 0 : \\let k = 2; F(k - 1) + 1; */", "F is"),
        ("/*@ predicate P(integer k) = k <= 0 || (\\true) ==> !P(k - 1); */", "P is recursive"),
        ("/*@ predicate P(integer k) = \\forall integer j; !P(j); */", "P is recursive"),
        ("/*@ predicate P(integer k) = !Q(k); predicate Q(integer k) = P(k); */", "P is recursive"),
        ("#ifndef __FRAMAC__\nint hidden;\n#endif", "__FRAMAC__ would show the prover"),
        ("#ifdef __OPTIMIZE__\nint hidden;\n#endif", "could hide code from the prover"),
        ("#  if 1\nint hidden;\n#endif", "could hide code from the prover"),
    ],
)
def test_an_assumption_is_refused(tmp_path, text, fault):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    with (copy / "certify/sweep/pattern_starts.h").open("a") as header:
        print(text, file=header)
    assert any(fault in found for found in faults(copy))


def test_a_contract_needs_a_body_in_a_file_that_says_nothing_of_termination(tmp_path):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    with (copy / "certify/definitions/str_ic.h").open("a") as header:
        print("/*@ ensures \\false; */ void slc_wish(void);", file=header)
    assert list(faults(copy)) == [
        "certify/definitions/str_ic.h: slc_wish has a contract and no body to prove it of"
    ]


def edit(file, old, new):
    """Replaces `old`, or with an empty `old` adds a last line."""
    text = file.read_text()
    assert not old or text.count(old) == 1, old
    file.write_text(text.replace(old, new) if old else f"{text}{new}\n")


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        ("certify/host.c", "", "#define goal 0", "goal is a macro in certify/host.c"),
        ("certify/sweep/band.c", "", "#define spells(...) 1", "witness.c: spells is a macro"),
        ("base/features.h", "", "#undef SLC_UNSOLVED", "SLC_UNSOLVED is a macro in base/"),
        ("api/about.c", "", "#define tallest m", "paper/sparse_table.c: tallest is a macro"),
        ("certify/sweep/band.c", "", "#pragma pack(1)", "a pragma"),
        ("certify/certifier.c", '#include "witness.c"', "", "must include the proved files"),
        ("certify/certifier.c", '"witness.c"', '"witness.c"\n#include <math.h>', "must include"),
        ("certify/certifier.c", "", '#include "witness.c"', "then host.c"),
    ],
)
def test_what_only_the_compiler_would_see_is_refused(tmp_path, file, old, new, fault):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    edit(copy / file, old, new)
    assert any(fault in found for found in faults(copy))


def test_the_c_is_as_it_was_last_proved():
    assert list(faults(ROOT / "csrc")) == []
    assert parts.stale_parts(parts.read_record()) == [], "run `make prove`"
    assert list(coverage.unproved(parts.read_record(), ROOT / "csrc")) == []
    proved = {ROOT / "csrc" / name for names in parts.PARTS.values() for name in names}
    unproved = set(ROOT.glob("csrc/certify/**/*.c")) - proved
    assert {x.name for x in unproved} == {"certifier.c", "host.c"}


def parts_changed_by(tmp_path, file, old, new):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    edit(copy / file, old, new)
    return {x for x in parts.PARTS if parts.digest(x, {}, copy) != parts.digest(x, {})}


ALL = set(parts.PARTS)
DEFINED = ALL - {"search", "sweep"}  # the parts that read the definition of STR-IC
CERTIFIER = '#include "certify/certifier.c"'


@pytest.mark.parametrize(
    ("file", "old", "new", "changed"),
    [
        ("certify/definitions/str_ic.h", "", "int x;", DEFINED),
        ("certify/definitions/str_ic.h", "", "/*@ logic integer N = 1; */", DEFINED),
        ("certify/definitions/str_ic.h", "", "//@ logic integer N = 1;", DEFINED),
        ("certify/definitions/str_ic.h", "", "/* x */ // y", set()),
        ("certify/definitions/str_ic.h", "logic integer K;", "logic integer K; // x", set()),
        ("certify/sweep/band.c", "", "int x;", {"band"}),
        ("certify/sweep/substring.c", "", "int x;", {"substring", *parts.SHOWN} - {"groundwork"}),
        ("certify/host.c", "", "#define x y", ALL),
        ("base/features.h", "", "#define x y", ALL),
        ("base/features.h", "", "/* x */", set()),
        ("certify/certifier.c", '#include "sweep/band.c"', "", {"band"}),
        ("certify/certifier.c", "", "#define x y", ALL),
        ("striclcs.c", CERTIFIER, "", ALL),
        ("striclcs.c", CERTIFIER, f"{CERTIFIER}\n#define x y", ALL),
        ("striclcs.c", CERTIFIER, f'#include "api/about.c"\n{CERTIFIER}', ALL),
        ("striclcs.c", CERTIFIER, f'{CERTIFIER}\n#include "new_folder/more.c"', set()),
        ("striclcs.c", '#include "api/about.c"', "", set()),
    ],
)
def test_a_change_costs_the_parts_that_it_can_affect(tmp_path, file, old, new, changed):
    assert parts_changed_by(tmp_path, file, old, new) == changed


def added(text):
    return "#define STRICLCS_NO_LIMIT", f"{text}\n#define STRICLCS_NO_LIMIT"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        added("STRICLCS_API const char *striclcs_new(\n  striclcs_site x, int (*each)(int));"),
        added("typedef struct striclcs_new {\n  striclcs_match goal;\n} striclcs_new;"),
        added("typedef struct striclcs_new striclcs_new;"),
        added("typedef enum striclcs_new {\n  STRICLCS_ONE,\n  STRICLCS_TWO\n} striclcs_new;"),
        added("typedef int (*striclcs_new)(void *state);"),
        added("#define STRICLCS_NEW 7"),
        ('#define STRICLCS_VERSION "', '#define STRICLCS_VERSION "1'),
        ("STRICLCS_OK = 0,", "STRICLCS_OK = 0,\n  STRICLCS_NEW = 99,"),
        ("striclcs_status striclcs_certify(", "striclcs_status\n  striclcs_certify("),
    ],
)
def test_a_change_to_the_header_that_the_proved_code_cannot_notice_is_free(tmp_path, old, new):
    assert parts_changed_by(tmp_path, "striclcs.h", old, new) == set()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        added("#define goal 0"),
        added("#define NDEBUG"),
        added("#define STRICLCS_OK 1"),
        added("#define STRICLCS_THREADS"),
        added('#define STRICLCS_NEW _Pragma("pack(1)")'),
        added("#pragma pack(1)"),
        added("#if 0\n#endif"),
        added("#include <math.h>"),
        added("/*@ logic integer N = 1; */"),
        added("STRICLCS_API int striclcs_new(void), slc_host_accepts();"),
        ("} striclcs_options;", "  int appended;\n} striclcs_options;"),
        ("} striclcs_interval;", "  int appended;\n} striclcs_interval;"),
        ("} striclcs_match;", "  int appended;\n} striclcs_match;"),
        ("STRICLCS_MAX_LENGTH 268435456", "STRICLCS_MAX_LENGTH 268435457"),
        ("STRICLCS_OK = 0,", "STRICLCS_OK = 99,"),
        ("STRICLCS_OK = 0,", "STRICLCS_OK = 0,\n  STRICLCS_NEW = -1,"),
        ("STRICLCS_OK = 0,", "STRICLCS_NEW = 5,\n  STRICLCS_OK,"),
        ("striclcs_status striclcs_certify(", "int striclcs_certify("),
    ],
)
def test_a_change_to_the_header_that_could_reach_the_proved_code_is_seen(tmp_path, old, new):
    assert "certify" in parts_changed_by(tmp_path, "striclcs.h", old, new)


def test_a_type_that_is_used_only_through_another_is_kept():
    header = [
        "typedef struct { int x; } striclcs_inner;",
        "typedef struct { striclcs_inner x; } striclcs_outer;",
        "typedef struct { int x; } striclcs_other;",
    ]
    kept = used_statements(header, {"user.c": ["striclcs_outer y;"]})
    assert [x in kept for x in header] == [True, True, False]


def test_the_provers_options_and_versions_are_in_the_digest(monkeypatch):
    before = parts.digest("band", {"Z3": "1"})
    assert parts.digest("band", {"Z3": "2"}) != before
    monkeypatch.setattr(parts, "OPTIONS", parts.OPTIONS.replace("-wp-rte", ""))
    assert parts.digest("band", {"Z3": "1"}) != before


def test_only_a_valid_goal_lists_its_lemma_or_contract():
    log = """
        [wp] [CVC4 1.8] Goal typed_lemma_true_one : Valid (90ms) (18686)
        [wp] [Z3 4.8.12] Goal typed_lemma_false_one : Timeout (1')
        [wp] [Qed] Goal typed_find_cause_ensures_found : Valid
        [wp] [CFG] Goal slc_band_low_terminates : Valid (Trivial)
        [wp] [Qed] Goal typed_caller_call_callee_requires : Valid
        [wp] [Qed] Goal typed_looping_loop_assigns_part1 : Valid
        [wp] [Passed] Smoke-test typed_smoked_wp_smoke_default_requires
    """
    assert coverage.listed_as_valid(log) == ["find_cause", "lemma true_one", "slc_band_low"]


@pytest.mark.parametrize("claim", ["lemma site_goes_on", "is_sound_move", "lemma_everywhere"])
def test_a_claim_that_no_log_lists_is_named(claim):
    record = parts.read_record()
    record["avoiding"]["valid"].remove(claim)
    record["paper"]["valid"].append(claim)  # that part does not read the claim's file
    assert list(coverage.unproved(record, ROOT / "csrc")) == [
        f"certify/automata/soundness.c: no log lists {claim} as valid"
    ]


def test_a_lemma_in_a_file_that_no_part_reads_is_named(tmp_path):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    edit(copy / "api/about.c", "", "/*@ lemma\n wishful{L}: \\false; */")
    assert list(coverage.unproved(parts.read_record(), copy)) == [
        "api/about.c: no log lists lemma wishful as valid"
    ]


class MockProver:
    """A copy of the project with an empty record, whose Frama-C prints a log that is set here."""

    def __init__(self, copy):
        self.copy = copy
        (copy / "specs/proofs/proved.json").write_text("{}")
        self.set_solvers("Z3 1")
        self.set_log()

    def _install(self, tool, script):
        (self.copy / tool).write_text(f"#!/bin/sh\n{script}\n")
        (self.copy / tool).chmod(0o755)

    def set_solvers(self, z3_line):
        self._install("why3", f"echo 'CVC4 1\n{z3_line}'")

    def set_log(self, band="echo 'Proved goals: 9 / 9'", omitted=None):
        """Every part passes but `band`, whose log ends with the output of that shell command."""
        valid = {x for proof in parts.read_record().values() for x in proof["valid"]} - {omitted}
        goals = (x.replace(" ", "_") if " " in x else f"{x}_ensures" for x in valid)
        log = "\n".join(f"Goal typed_{goal} : Valid" for goal in goals)
        self._install(
            "frama-c",
            f"""[ "$1" = -version ] && echo 1 && exit
            echo "$1" >>calls; echo '{log}'
            case "$1" in *-band.c) {band};; *) echo 'Proved goals: 9 / 9';; esac""",
        )

    def prove(self, *arguments):
        """Returns whether the run passed, the parts that it tried, and the parts on record."""
        (self.copy / "calls").write_text("")
        command = [sys.executable, "-m", "specs.proofs.prove", *arguments]
        status = subprocess.run(command, cwd=self.copy, env={"PATH": str(self.copy)}).returncode
        tried = re.findall(r"prove-(\w+)\.c", (self.copy / "calls").read_text())
        record = json.loads((self.copy / "specs/proofs/proved.json").read_text())
        return status == 0, set(tried), set(record)


@pytest.fixture
def prover():
    with copy_with("unused.txt", "") as copy:
        yield MockProver(copy)


def test_only_the_parts_that_changed_are_proved_again(prover):
    assert prover.prove() == (True, ALL, ALL)
    assert prover.prove() == (True, set(), ALL)
    edit(prover.copy / "csrc/certify/sweep/band.c", "", "int x;")
    assert prover.prove() == (True, {"band"}, ALL)
    assert prover.prove("--afresh") == (True, ALL, ALL)
    prover.set_solvers("Z3 2")
    assert prover.prove() == (True, ALL, ALL)


@pytest.mark.parametrize(
    "ending",
    [
        "echo 'Proved goals: 8 / 9'",
        "echo 'Proved goals: 0 / 0'",
        "echo 'Warning: x\nProved goals: 9 / 9'",
        "echo 'Proved goals: 9 / 9'; exit 1",
    ],
)
def test_a_failing_part_loses_its_record_and_the_others_keep_theirs(prover, ending):
    assert prover.prove("band") == (True, {"band"}, {"band"})
    prover.set_log(band=ending)
    assert prover.prove("--afresh") == (False, ALL, ALL - {"band"})


def test_a_run_with_other_options_is_not_recorded(prover):
    assert prover.prove("band", "-wp-timeout", "1") == (True, {"band"}, set())


def test_a_lemma_without_a_goal_fails_its_part(prover):
    prover.set_log(omitted="lemma site_goes_on")
    assert prover.prove() == (False, ALL, ALL - {"avoiding"})


def test_a_contract_without_a_goal_fails_the_proof_even_if_no_part_is_tried(prover, capfd):
    prover.set_log(omitted="is_sound_move")
    assert prover.prove() == (False, ALL, ALL)
    assert prover.prove() == (False, set(), ALL)
    assert capfd.readouterr().err.count("no log lists is_sound_move as valid") == 2


def test_each_off_by_one_variant_has_its_place():
    for variant in off_by_one.VARIANTS:
        assert variant.new in off_by_one.changed_text(variant)


def test_each_planted_fault_has_its_place():
    for fault in (*planted.FAULTS, planted.FALSE_LEMMA):
        assert (ROOT / "csrc/certify" / fault.file).read_text().count(fault.old) == 1, fault.name


def test_the_formulas_proof_needs_its_premises():
    *_, pair, plain = formula.no_solution_beats_every_pair()
    joined = formula.every_pair_gives_a_solution()[-1]
    for obligation in (pair, plain, joined):
        assert fault_in(obligation._replace(assumptions=obligation.assumptions[:-1]))
    assert fault_in(plain._replace(goal=z3.Not(formula.S(0, 0) <= formula.K)))
