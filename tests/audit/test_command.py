"""`striclcs audit`, as its users run it. No verdict here depends on the clock."""

import subprocess
import sys
from functools import cache
from itertools import count
from types import SimpleNamespace

import pytest

from striclcs import length
from striclcs._audit import judge, stages, worker
from striclcs._audit.inputs import free_text
from striclcs._audit.plan import Plan
from striclcs._cli.arguments import build_parser

from ..support import ENVIRONMENT, ROOT
from . import subjects
from .in_process import InProcess

UNHURRIED = "--seconds", 100_000, "--timeout", 600
CERTIFIED_ONCE = cache(judge.certified_length)


@pytest.fixture
def audit(cli):
    def run_audit(function, *options, longest=8):
        name = function if ":" in function else f"{subjects.__name__}:{function}"
        return cli("audit", name, "--max-length", longest, *UNHURRIED, *options)

    return run_audit


@pytest.fixture
def quick_audit(audit, monkeypatch):
    """Spares each test a process, and certifies an input once for all of them."""
    monkeypatch.setattr(
        stages, "Subject", lambda plan: InProcess(plan, worker._load(plan.function))
    )
    monkeypatch.setattr(judge, "certified_length", CERTIFIED_ONCE)
    monkeypatch.setattr(sys, "path", sys.path[:])
    return audit


def pasted(report):
    names = {}
    exec("\n".join(x.strip() for x in report.splitlines() if x.startswith("    ")), {}, names)
    return names


SMALLEST = {
    "counter_of_8_bits": ("a" * 256, "a" * 256),
    "counter_of_16_bits": ("a" * 2**16, "a" * 2**16),
    "stops_at_nul": ("\0", "\0"),
    "strips_blanks": (" ", " "),
}


@pytest.mark.parametrize(
    "fault",
    [
        pytest.param(fault, marks=[pytest.mark.thorough] * (longest > 256))
        for fault, longest in subjects.PLANTED.items()
    ],
)
def test_a_planted_fault_is_found_and_its_counterexample_can_be_pasted(quick_audit, fault):
    ran = quick_audit(fault.__name__, "--plain", longest=subjects.PLANTED[fault])
    assert ran.status == 1 and ran.out.isascii()
    a, b = pasted(ran.out).values()
    answer = fault(a, b)
    if fault is subjects.difflib_opcodes:
        answer = sum(end - start for tag, start, end, _, _ in answer if tag == "equal")
    assert answer != length(a, b) and f"{answer}, not {length(a, b)}" in ran.out
    if fault.__name__ in SMALLEST:
        assert (a, b) == SMALLEST[fault.__name__] and len(ran.out) < 500


@pytest.mark.parametrize(
    ("function", "longest"),
    [
        ("rapidfuzz.distance.LCSseq:similarity", 300),
        ("rapidfuzz.distance:LCSseq.opcodes", 8),
        pytest.param("rapidfuzz.distance:LCSseq.editops", 600, marks=pytest.mark.thorough),
        pytest.param("bit_parallel", 600, marks=pytest.mark.thorough),
    ],
)
def test_a_right_function_passes_as_tested(audit, function, longest):
    ran = audit(function, "--plain", longest=longest)
    assert ran.status == 0 and "tested as the plain LCS" in ran.out
    assert f"up to {longest} symbols, with seed 0" in ran.out


@pytest.mark.parametrize(
    ("constraint", "other"),
    [("str-ic", "seq_ic"), ("seq-ic", "str_ic"), ("str-ec", "seq_ec"), ("seq-ec", "str_ec")],
)
@pytest.mark.parametrize("longest", [3, pytest.param(600, marks=pytest.mark.thorough)])
def test_each_constraint_passes_its_own_solver_only(quick_audit, constraint, other, longest):
    options = "--constraint", constraint, *(("--alphabet", "dna") if longest == 3 else ())
    assert quick_audit(constraint.replace("-", "_"), *options, longest=longest).status == 0
    ran = quick_audit(other, *options, longest=longest)
    assert ran.status == 1 and pasted(ran.out)["pattern"]


@pytest.mark.parametrize(
    ("function", "options"), [("only_dna", ["--alphabet", "dna"]), ("only_bytes", ["--bytes"])]
)
def test_a_function_passes_on_the_symbols_that_it_is_meant_for(quick_audit, function, options):
    assert quick_audit(function, "--plain", *options).status == 0
    assert quick_audit(function, "--plain").status == 1


def test_a_counterexample_keeps_to_the_symbols_and_the_type(quick_audit):
    ran = quick_audit("only_dna", "--plain", "--symbols", "GN")
    assert set(pasted(ran.out).values()) == {"", "N"}
    assert pasted(quick_audit("gives_a_ratio", "--plain", "--bytes").out) == {"a": b"", "b": b""}


@pytest.mark.parametrize(
    ("function", "options", "report"),
    [
        ("raises", (), "a = '\\x1b'\n    b = ''\nit raises RuntimeError: \\x1b (subjects.py:"),
        ("gives_a_ratio", (), "it gives 1.0, of type float, which is neither"),
        ("never_stops_yielding", (), "of type generator, which is neither"),
        ("hangs", ("--timeout", 1), "it gives no answer in 1 s"),
        ("crashes", (), "a = 'a'\n    b = ''\nit crashes with SIGKILL"),
        ("exits", (), "it ends its process with status 0"),
    ],
)
def test_a_function_with_no_usable_answer_fails(audit, function, options, report):
    ran = audit(function, "--plain", *options)
    assert ran.status == 1 and report in ran.out


@pytest.mark.parametrize(("seconds", "reached"), [(50, 0), (400, 8), (700, 32)])
def test_lengths_rise_while_the_time_lasts(seconds, reached, monkeypatch):
    """On this clock each input takes a second, and a power of two has about a hundred inputs."""
    calls = []
    monkeypatch.setattr(stages, "time", SimpleNamespace(monotonic=lambda: len(calls)))
    finding = stages.long_inputs(Plan("", seconds=seconds), SimpleNamespace(fault_in=calls.append))
    assert finding.is_out_of_time and finding.passed == len(calls) <= seconds
    assert reached <= finding.reached <= 2 * reached + 4


def test_the_report_says_when_time_ran_out(quick_audit, monkeypatch):
    monkeypatch.setattr(stages, "time", SimpleNamespace(monotonic=count().__next__))
    ran = quick_audit("striclcs:length", "--plain", "--seconds", 1, longest=600)
    assert ran.status == 0 and "up to 600" not in ran.out and "raise --seconds" in ran.out


def test_a_module_in_the_current_folder_loads_and_its_prints_are_dropped(tmp_path, write):
    script = "import sys; from striclcs._cli import main; sys.path.remove(''); sys.exit(main())"
    write("mine.py", "import os\ndef f(a, b): return os.write(1, b'noise') + os.write(2, b'noise')")
    done = subprocess.run(
        [sys.executable, "-c", script, "audit", "mine:f", "--plain"],
        cwd=tmp_path,
        env=ENVIRONMENT,
        capture_output=True,
        text=True,
    )
    assert "it gives 10, not 0" in done.stdout and "noise" not in done.stdout + done.stderr


def test_a_path_loads(audit, write):
    write("mine.py", "def f(a, b): return 7")
    assert "it gives 7, not 0" in audit("./mine.py:f", "--plain").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["math"], "MODULE:FUNCTION, not 'math'"),
        (["nowhere:f"], "No module named 'nowhere'"),
        (["nowhere.py:f"], "No such file"),
        (["math:tau"], "is not a function"),
        (["operator:add"], "--plain"),
        (["math:f", "--plain", "--constraint", "str-ic"], "not allowed with"),
        (["math:f", "--symbols", ""], "at least one symbol"),
        (["math:f", "--bytes", "--alphabet", "unicode"], "below U+0100"),
        (["math:f", "--timeout", "0"], "from 1 to"),
    ],
)
def test_an_audit_that_cannot_run_names_the_cause(cli, arguments, cause):
    assert cli("audit", *arguments).refused(cause)


def test_without_hypothesis_the_extra_is_named(cli, monkeypatch):
    monkeypatch.setattr(free_text, "find_spec", lambda name: None)
    assert cli("audit", "striclcs:length").refused("striclcs[audit]")


def test_the_page_names_every_flag():
    command = build_parser()._subparsers._group_actions[0].choices["audit"]
    page = (ROOT / "docs/audit.md").read_text(encoding="utf-8")
    assert {x for x in command._option_string_actions if f"`{x}" not in page} == {"-h", "--help"}


def test_a_method_is_said_to_need_an_instance(audit, write):
    write("mine.py", "class Solution:\n    def lcs(self, a, b): return 7\nsolver = Solution()")
    assert audit("./mine.py:Solution.lcs", "--plain").refused("needs an instance")
    assert "it gives 7, not 0" in audit("./mine.py:solver.lcs", "--plain").out


def test_counts_agree_with_their_nouns(quick_audit, write):
    write("counts.py", "def never(a, b): return 7\ndef once(a, b): return len(a + b)")
    for name, when in (("never", "on the first input"), ("once", "after 1 input")):
        ran = quick_audit(f"./counts.py:{name}", "--plain", longest=1)
        assert f"of up to 1 symbol: {when}\n" in ran.out
