"""Holds today's code to each release. A folder here, named for its commit, is never edited."""

import csv
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import griffe
import pytest

import striclcs
from striclcs._cli import main

from ..support import ROOT, require, run
from . import surface

HERE = Path(__file__).parent
RELEASES = [HERE / "11b81fd", HERE / "1117058", HERE / "53e6395"]  # oldest first
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
since_anchors = pytest.mark.parametrize("release", RELEASES[1:], ids=lambda path: path.name)
since_sites = pytest.mark.parametrize("release", RELEASES[2:], ids=lambda path: path.name)


def facts(release):
    return json.loads((release / "facts.json").read_text())


def losses(old, new, place=""):
    """Lists what `new` drops from `old` or changes. A mapping may gain keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [
            loss
            for key in old
            for loss in (
                losses(old[key], new[key], f"{place}/{key}") if key in new else [f"{place}/{key}"]
            )
        ]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [x for pair in zip(old, new, strict=True) for x in losses(*pair, place)]
    return [] if (type(old), old) == (type(new), new) else [f"{place}: {old!r} is now {new!r}"]


def broken_names(old_stub, new_stub):
    old, new = (griffe.visit("striclcs", Path("striclcs.py"), x) for x in (old_stub, new_stub))
    return [x.explain() for x in griffe.find_breaking_changes(old, new)]


def parsed(command, ran):
    """Reduces an output to the fields that are promised. Counters and wording may change."""
    out = ran["out"]
    if out and "--format json" in command:
        out = json.loads(out)
        out["stats"] = {key: type(x).__name__ for key, x in (out.get("stats") or {}).items()}
        for finding in out.get("results", [out]):
            finding["reason"] = bool(finding["reason"])
    elif out and "--format tsv" in command:
        header, *rows = csv.reader(out.splitlines(), csv.excel_tab)
        out = [
            {f"{k} {name}": bool(x) if name == "reason" else x for k, (name, x) in enumerate(cells)}
            for cells in (zip(header, row, strict=True) for row in rows)
        ]
    elif "--format sam" in command:
        out = re.sub(r"(@PG.*VN:).*", r"\1", out)
    return {"status": ran["status"], "out": out}


def test_every_recorded_release_is_guarded():
    assert {path.parent for path in HERE.glob("*/facts.json")} == set(RELEASES)


@each_release
def test_python_names_and_signatures(release):
    assert broken_names((release / "names.txt").read_text(), surface.stub()) == []
    assert losses(facts(release)["bases"], surface.bases()) == []


@each_release
def test_flags(release):
    lost = losses(facts(release)["flags"], json.loads(json.dumps(surface.flags())))
    # A flag that becomes optional breaks no command line.
    assert [x for x in lost if not x.endswith("/required: True is now False")] == []


def test_outputs_and_exit_statuses():
    new = {command: parsed(command, ran) for command, ran in surface.outputs()}
    for release in RELEASES:
        old = {command: parsed(command, ran) for command, ran in facts(release)["outputs"].items()}
        assert losses(old, new) == [], release.name


@each_release
@pytest.mark.parametrize("protocol", [2, 5])
def test_pickled_results_load_whole(release, protocol):
    results = pickle.loads((release / f"results-{protocol}.pickle").read_bytes())
    assert losses(facts(release)["results"], [surface.members(x) for x in results]) == []
    assert pickle.loads(pickle.dumps(results)) == results
    assert {results[0]} == {striclcs.solve("a cart", "a chart", "cat")}
    assert vars(results[0]).keys() == vars(striclcs.solve("a", "a")).keys()
    assert all(result.anchors == () for result in results[:7])
    striclcs.certify("a cart", "a chart", "cat", results[0])


@since_anchors
def test_pickled_anchors_load_whole(release):
    anchors = pickle.loads((release / "anchors.pickle").read_bytes())
    result = pickle.loads((release / "results-5.pickle").read_bytes())[-1]
    assert anchors == surface.anchors()
    striclcs.certify(*surface.ANCHORED_PAIR, "", result, anchors=anchors)


@since_sites
@pytest.mark.parametrize("protocol", [2, 5])
def test_pickled_functions_motifs_and_plots_load_whole(release, protocol):
    stored = release / f"objects-{protocol}.pickle"
    old, new = pickle.loads(stored.read_bytes()), surface.objects()
    assert str(old.pop("an error")) == str(new["an error"])
    plot = old.pop("a plot")
    assert type(plot) is type(new["a plot"]) and plot._repr_svg_().startswith("<svg")
    assert old == {name: new[name] for name in old}
    # The pickle must also load in a new process, where no earlier import can supply its old
    # modules.
    run(sys.executable, "-c", f"import pickle; pickle.load(open({str(stored)!r}, 'rb'))", cwd=ROOT)


@each_release
def test_stored_answers_are_certified(release, tmp_path, monkeypatch, capfd):
    surface.write_files(tmp_path)
    monkeypatch.chdir(tmp_path)
    outputs = facts(release)["outputs"].items()
    stored = {command: ran["out"] for command, ran in outputs if "--format json" in command}
    assert len(stored) > (8, 19, 20)[RELEASES.index(release)]
    for command, answer in stored.items():
        Path("answer.json").write_text(answer)
        inputs = command.split()[1 : 4 if "--strings" in command else 3]
        if "max_span" not in json.loads(answer):  # an older JSON leaves these options to flags
            inputs += " ".join(re.findall(r"--max-span \d+|--strand \w+|--u-as-t", command)).split()
        assert main(["certify", *inputs, "--result", "answer.json"]) == 0, capfd.readouterr().err


@since_anchors
def test_answers(release):
    assert losses(facts(release)["answers"], surface.answers()) == []


def layout(release, include, scratch):
    """The release's constants, offsets and sizes, as the header in `include` has them."""
    header = re.sub(r"/\*.*?\*/", "", (release / "striclcs.h").read_text(), flags=re.S)
    terms = re.findall(r"(STRICLCS_\w+)(?: = | \(?-?\d| SIZE_MAX)", header)
    for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", header, re.S):
        terms += [] if name == "striclcs_options" else [f"sizeof({name})"]
        for field in map("".join, re.findall(r"\(\*(\w+)\)|(\w+);", body)):
            terms += [f"offsetof({name}, {field})", f"sizeof((({name} *)0)->{field})"]
    lines = "".join(f'printf("%lld\\n", (long long)({term}));' for term in terms)
    (scratch / "layout.c").write_text(
        f"#include <stdio.h>\n#include <striclcs.h>\nint main(void) {{ {lines} }}\n"
    )
    run("cc", f"-I{include}", scratch / "layout.c", "-o", scratch / "layout")
    return dict(zip(terms, run(scratch / "layout").split(), strict=True))


@each_release
def test_the_headers_constants_and_structs(release, tmp_path):
    require("cc")
    old, new = (layout(release, include, tmp_path) for include in (release, ROOT / "csrc"))
    assert len(old) > 80 and losses(old, new) == []


@each_release
def test_an_old_program_runs_on_todays_library_and_builds_with_todays_source(release, tmp_path):
    require("cc")
    kernel, client = list((ROOT / "csrc").glob("*.c")), HERE / "client.c"
    run("cc", "-shared", "-fPIC", *kernel, "-o", tmp_path / "libstriclcs.so")
    linked = (f"-L{tmp_path}", "-lstriclcs", f"-Wl,-rpath,{tmp_path}")
    number = f"-DRELEASE={RELEASES.index(release) + 1}"
    run("cc", f"-I{release}", number, client, *linked, "-o", tmp_path / "old")
    run("cc", "-std=c99", "-Werror", f"-I{ROOT}/csrc", *kernel, client, "-o", tmp_path / "new")
    assert run(tmp_path / "old") == run(tmp_path / "new") == "ok\n"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("def solve(a, b, pattern", "def solve(a, b, motif"),
        ("def length(a, b,", "def length(b, a,"),
        ("threads=1", "threads=2"),
        ("def suffix_lcs", "def _suffix_lcs"),
        ("    pattern_start: object\n", ""),
    ],
)
def test_the_guard_sees_a_changed_name(old, new):
    stub = surface.stub()
    assert broken_names(stub, stub.replace(old, new))


def test_the_guard_sees_a_lost_field_but_allows_a_new_one():
    command = "compare a.fa b.fa -p DFG --format json"
    ran = facts(RELEASES[0])["outputs"][command]
    for name, expected in (('"cigars"', ["/out/cigar"]), ('"new": 1, "cigar"', [])):
        changed = ran | {"out": ran["out"].replace('"cigar"', name)}
        assert losses(parsed(command, ran), parsed(command, changed)) == expected


def test_the_guard_sees_reordered_fields(tmp_path):
    require("cc")
    header = (ROOT / "csrc/striclcs.h").read_text()
    swapped = re.sub(r"(int32_t begin;)(\s+)(int32_t end;)", r"\3\2\1", header)
    (tmp_path / "striclcs.h").write_text(swapped)
    assert losses(*(layout(RELEASES[0], x, tmp_path) for x in (RELEASES[0], tmp_path)))
    library = [*(ROOT / "csrc").glob("*.c"), HERE / "client.c"]
    run("cc", f"-I{tmp_path}", *library, "-o", tmp_path / "client")
    assert subprocess.run([tmp_path / "client"], capture_output=True).returncode == 1
