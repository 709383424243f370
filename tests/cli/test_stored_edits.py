"""No edit that makes a stored answer false is certified, in any field of any kind of JSON."""

import copy
import json
import random
import re
from functools import cache, reduce
from itertools import combinations, product
from operator import getitem

import pytest
from Bio.Seq import complement

from striclcs import _cli
from striclcs._cli.inputs.anchors import KINDS

from ..support import ROOT, dna

A, B = "GATCATGAC", "TGACTATCA"
KINDS_OF_JSON = [
    "-p AT --max-span 3 --certify",
    "-p GGG",
    "-p AT --score-cutoff 8",
    "-p AT --strand reverse",
    "-p GA --strand any",
    "-p TC --circular --strand both",
    "-p gau --u-as-t --constraint seq-ic --record-a 1",
    "-p AT --constraint str-ec --avoid CW",
    "--anchor GA --iupac CRT --mismatches 1 --anchor-at 9-9:8-8",
    "--prosite G-x --anchor GGG",
    "--anchor GA --unit byte",
    "-p AT --avoid GA --unit byte",
    "-p >x --unit line --encoding-b latin-1",
    "-p AT -p GGG",
    "-p AT -p CA --strand both --circular",
    "-p AC -p GTA --constraint seq-ic",
    "-p AT -p C --constraint seq-ec",
    "-p AT -p C --avoid GAY",
]

# Every field is in one of these four classes.
NOT_FACTS = {"stats", "certified", "a.name", "b.name"}
PROBLEM = {
    *("pattern", "unit", "constraint", "mismatches", "avoid", "circular", "max_span", "anchors"),
    *("score_cutoff", "strand_option", "anchors.kind", "anchors.anchor", "anchors.symbols"),
    *(f"reading.{x}" for x in ("record_a", "record_b", "encoding_a", "encoding_b")),
    *("reading.case_sensitive", "reading.u_as_t"),
}
# Without a witness, another longest solution may make another place true.
PLACES = ("pattern_start", "a_interval", "b_interval", "carriers")
# Given the other fields, each of these has one true value.
FIXED = {
    "reason",
    *("length", "cost", "ratio", "lcs_length", "rotation", "strand", "a_strand", "b_strand"),
    *("sequence", "cigar", "a_positions", "b_positions", "positions", "a.length", "b.length"),
    *(f"anchors.{x}_{y}" for x in "ab" for y in ("interval", "match", "mismatches")),
}
OTHER_VALUES = {
    "unit": ["residue", "char", "byte", "word", "line"],
    "constraint": ["str-ic", "seq-ic", "str-ec", "seq-ec"],
    "strand_option": ["forward", "reverse", "both", "any"],
    "anchors.kind": list(KINDS.values()),
    "avoid": [["AT"], ["GG"]],
    "max_span": [1, 9],
    "score_cutoff": [1, 9],
    **{name: ["forward", "reverse"] for name in ("strand", "a_strand", "b_strand")},
}


@pytest.fixture
def command(cli, write, monkeypatch):
    """Runs `compare` or `certify` on a.fa and b.fa."""
    monkeypatch.setattr(_cli, "build_parser", cache(_cli.build_parser))  # most of a run's time
    files = write("a.fa", f">x\n{A}\n"), write("b.fa", f">x\n{B}\n")

    def answer(*flags):
        return json.loads(cli("compare", *files, *flags, "--format", "json").out or "null")

    def verdict(stored):
        ran = cli("certify", *files, "--result", "-", stdin=json.dumps(stored).encode())
        assert "a fault in striclcs" not in ran.err, stored
        return ran

    return answer, verdict


def paths_in(fields, above=()):
    for key, value in fields.items():
        if isinstance(value, dict) and key != "stats":
            yield from paths_in(value, (*above, key))
        elif key in ("anchors", "results") and value:
            for k, one in enumerate(value):
                yield from paths_in(one, (*above, key, k))
        else:
            yield (*above, key)


def name_of(path):
    return ".".join(x for x in path if isinstance(x, str) and x != "results")


def edited(stored, path, value):
    stored = copy.deepcopy(stored)
    reduce(getitem, path[:-1], stored)[path[-1]] = value
    return stored


def other_values(name, value, rng):
    if name in OTHER_VALUES:
        others = OTHER_VALUES[name]
    elif isinstance(value, bool):
        others = [not value]
    elif isinstance(value, int | float):
        others = [value + rng.choice((-1, 1)), value / 2 if name == "ratio" else 0]
    elif isinstance(value, str):
        others = [value[1:], value.lower(), value[:-1] + rng.choice("ACGT")]
    elif value and isinstance(value[0], int):
        k = rng.randrange(len(value))
        moved = [*value[:k], value[k] + rng.choice((-1, 1)), *value[k + 1 :]]
        others = [moved, [900, -5], [x + len(B) for x in value]]
    else:
        others = [value[1:], [*value, "x"]] if value else [1, "A", [0, 1]]
    return [x for x in (None, *others) if x != value]


def flags_for(stored):
    """Returns the flags of `compare` for the problem that the JSON states."""
    flag_of = {kind: flag for flag, kind in KINDS.items()}
    options = {x: stored[x] for x in ("unit", "constraint", "mismatches", "circular", "max_span")}
    options |= {"score_cutoff": stored["score_cutoff"], "strand": stored["strand_option"]}
    patterns = (x["pattern"] for x in stored.get("results", [stored]))
    return [
        *(
            f"--{name.replace('_', '-')}" + f"={value}" * (value is not True)
            for name, value in (options | stored["reading"]).items()
            if value is not None and value is not False
        ),
        *("--pattern=" + (x if isinstance(x, str) else "\n".join(x)) for x in patterns),
        *(f"{flag_of[x['kind']]}={x['anchor']}" for x in stored["anchors"]),
        *(f"--avoid={x}" for x in stored["avoid"]),
    ]


def claims(stored):
    """Returns what any right answer to the stated problem must say."""
    return (
        [(x["pattern"], x["length"], x["cost"]) for x in stored.get("results", [stored])],
        [x.get("symbols") for x in stored["anchors"]],
        stored["lcs_length"],
    )


def true_places(a, b, stored, answer):
    """Returns the place of the pattern in every longest solution, by trying all of them."""
    order = list(range(len(b)))
    if answer["strand"] == "reverse":
        b, order = complement(b), order[::-1]
    order = order[answer["rotation"] or 0 :] + order[: answer["rotation"] or 0]
    pattern, length = answer["pattern"], answer["length"]
    sites = [x.replace("Y", "[CT]").replace("N", ".") for x in stored["avoid"]]
    in_b = {}
    for chosen in combinations(order, length):
        in_b.setdefault("".join(b[j] for j in chosen), []).append(chosen)
    places = []
    for of_a in combinations(range(len(a)), length):
        sequence = "".join(a[i] for i in of_a)
        if stored["constraint"] == "seq-ic":
            found = re.match("".join(f".*?({x})" for x in pattern), sequence)
            spellings = [[found.start(k + 1) for k in range(len(pattern))]] if found else []
        else:
            starts = (x.start() for x in re.finditer(f"(?={pattern})", sequence))
            spellings = [range(x, x + len(pattern)) for x in starts]
        if any(re.search(site, sequence) for site in sites):
            continue
        for at, of_b in product(spellings, in_b.get(sequence, ())):
            first, last = (of_b[at[0]], of_b[at[-1]])[:: -1 if answer["strand"] == "reverse" else 1]
            offsets = at if isinstance(at, list) else None
            places.append([at[0], [of_a[at[0]], of_a[at[-1]] + 1], [first, last + 1], offsets])
    return places


@pytest.mark.parametrize("flags", KINDS_OF_JSON)
def test_no_false_edit_is_certified(command, flags):
    answer, verdict = command
    stored, rng = answer(*flags.split()), random.Random(flags)
    assert verdict(stored).status == 0
    for path in paths_in(stored):
        name = name_of(path)
        assert name in {*NOT_FACTS, *PROBLEM, *PLACES, *FIXED}, f"put {name} in a class"
        values = [] if name in NOT_FACTS else other_values(name, reduce(getitem, path, stored), rng)
        for value in values:
            changed = edited(stored, path, value)
            if verdict(changed).status:
                continue
            if name in PROBLEM:
                assert claims(answer(*flags_for(changed))) == claims(changed), (path, value)
            else:
                assert name in PLACES and path[0] == "results", (path, value)
                own = changed["results"][path[1]]
                assert [own[x] for x in PLACES] in true_places(A, B, changed, own), (path, value)


def test_the_kinds_have_every_field_and_the_docs_name_those_that_are_not_facts(command):
    kinds = [command[0](*flags.split()) for flags in KINDS_OF_JSON]
    names = {name_of(path) for stored in kinds for path in paths_in(stored)}
    assert names == {*NOT_FACTS, *PROBLEM, *PLACES, *FIXED}
    section = (ROOT / "docs/command-line.md").read_text("utf-8").split("## Checking a stored")[1]
    assert [name for name in NOT_FACTS if f"`{name}`" not in section] == []


def test_a_label_may_change_but_a_solution_has_no_reason(command):
    answer, verdict = command
    none, solved = answer("-p", "GGG"), answer("-p", "AT")
    for name in NOT_FACTS:
        assert verdict(edited(none, name.split("."), "other")).status == 0
    assert verdict(solved | {"reason": none["reason"]}).status == 1


def test_a_reason_is_checked_unless_an_earlier_release_worded_it(command):
    answer, verdict = command
    false = answer("-p", "GGG") | {"reason": "the longest is below --score-cutoff 3"}
    assert verdict(false).status == verdict(false | {"reason": None}).status == 1
    del false["strand_option"]
    done = verdict(false)
    assert done.status == 0 and "not checked" in done.out


def test_an_added_field_is_checked_or_refused(command):
    answer, verdict = command
    listed, anchored = answer("-p", "AT", "-p", "C"), answer("--anchor", "GA")
    for stored, path, value in (
        (listed, ("results", 0, "sequence"), "TTTTT"),
        (listed, ("results", 0, "cigar"), "9="),
        (listed, ("results", 0, "b_positions"), [0]),
        (listed, ("results", 0, "lcs_length"), 9),
        (listed, ("a", "gc"), 0.5),
        (listed, ("reading", "unit"), "word"),
        (anchored, ("anchors", 0, "a_mismatches"), 2),
        (anchored, ("identity",), 1.0),
    ):
        ran = verdict(edited(stored, path, value))
        assert ran.status == 1 and path[-1] in ran.err, path


def test_only_an_absent_strand_option_marks_an_older_json(command):
    answer, verdict = command
    stored = answer("--strand", "reverse")
    assert "does not allow" in verdict(stored | {"strand_option": None}).err
    del stored["strand_option"]
    assert "A forward, B reverse" in verdict(stored).out


@pytest.mark.parametrize(
    "flags",
    ["", "--constraint seq-ic", "--avoid GAY --avoid TNT", "--avoid AC --avoid CAT --unit byte"],
)
def test_without_a_witness_just_the_true_places_pass(command, write, flags):
    """Another release may break a tie in another way, so every true place must pass."""
    answer, verdict = command
    tried = {True: 0, False: 0}
    for seed in range(12):
        rng, a, b = random.Random(seed), dna(10, seed), dna(10, seed + 100)
        write("a.fa", a), write("b.fa", b)
        pattern = "".join(x for x in answer()["sequence"] if rng.random() < 0.5) or "A"
        stored = answer("-p", pattern, "-p", "", *flags.split())
        own = stored["results"][0]
        true = true_places(a, b, stored, own) if own["length"] > 0 else []
        distinct = sorted(set(map(json.dumps, true)))
        places = [json.loads(x) for x in rng.sample(distinct, min(6, len(distinct)))]
        mixed = [[rng.choice(places)[k] for k in range(4)] for _ in places]
        moved = [[x[0], [x[1][0], x[1][1] + 1], *x[2:]] for x in places[:2]]
        for place in places + mixed + moved:
            own.update(zip(PLACES, place, strict=True))
            assert (verdict(stored).status == 0) == (place in true), (a, b, own)
            tried[place in true] += 1
    assert min(tried.values()) > 5
