"""What a release offers, read from whichever striclcs is imported.

Run this file from a checkout of a release, with that checkout's Python, to record it:

    python PATH/tests/release/surface.py PATH/tests/release/COMMIT
"""

import inspect
import json
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
from array import array
from dataclasses import fields, is_dataclass
from pathlib import Path

import striclcs
from striclcs._cli.arguments import build_parser

# No release promises which of several witnesses comes back, so each case has only one.
FILES = {
    "a.fa": ">one first\nMKDFGWLH\n",
    "b.fa": ">two\nWMDAFGLCH\n",
    "three.fa": ">x\nMDFGKL\n>y\nMKDAFGL\n>=z\nMKL\n",
    "old.txt": "licence\none\ntwo\nend",
    "new.txt": "one\ntwo\nlicence\nend",
    "patterns.txt": "DFG\nW\n",
    "plus.fa": ">plus\nAACCG\n",
    "minus.fa": ">minus\nCGGTT\n",
    "rna.fa": ">rna\nCGGUU\n",
    "site.fa": ">site\nGAATC\n",
    "ring.fa": ">ring\nGGATCCTA\n",
    "turned.fa": ">turned\nCCTAGGAT\n",
    "changed.fa": ">changed\nGGATCCGA\n",
}
ANCHORED_PAIR = "TTGACTTAGC", "GATTTGGGAC"
COMMANDS = [
    *(
        f"compare a.fa b.fa {patterns} {form}"
        for patterns in ("", "-p DFG", "-p W", "-p KK", "-p DFG -p KK", "--patterns patterns.txt")
        for form in ("--length", "--format json", "--format tsv")
    ),
    "compare a.fa b.fa -p DFG --format fasta",
    "compare a.fa b.fa -p DFG --max-span 3 --format json",
    "compare a.fa b.fa -p DFG --score-cutoff 7 --algorithm II --threads 2 --format tsv",
    "compare old.txt new.txt --format diff",
    "compare old.txt new.txt --format diff -p licence",
    "compare old.txt old.txt --format diff",
    "compare old.txt new.txt --unit word -p licence --format json",
    "compare --strings abé bcé --unit byte --format json",
    "compare three.fa three.fa --record-a y --record-b 1 --case-sensitive --length",
    "compare three.fa b.fa --length",
    "compare missing.fa b.fa",
    "compare a.fa b.fa --max-memory 10 --length",
    "compare a.fa b.fa --no-such-flag",
    "matrix three.fa -p DFG --workers 2",
    "matrix three.fa a.fa -p KK",
    # The commands below are recorded from release 1117058 on.
    *(
        f"compare {problem} {form}"
        for problem in (
            "a.fa b.fa --anchor FG --anchor H",
            "a.fa b.fa --prosite D-x(0,1)-F --anchor-at 7-7:7-7 --certify",
            "a.fa b.fa --anchor H --anchor FG",
            "a.fa b.fa -p DFG --certify",
            "a.fa b.fa -p MFH --constraint seq-ic --certify",
            "a.fa b.fa -p M --constraint str-ec --certify",
            "a.fa b.fa -p H --constraint seq-ec",
            "plus.fa minus.fa --iupac AMC --strand both",
            "plus.fa minus.fa -p ACC --strand reverse",
            "minus.fa rna.fa -p GTT --u-as-t --strand forward",
        )
        for form in ("--length", "--format json", "--format tsv", "--format fasta")
    ),
    "compare a.fa b.fa -p DF -p GD --constraint seq-ic --certify --format json",
    "compare old.txt new.txt --format diff --anchor licence",
    "compare a.fa b.fa --anchor FG -p DFG",
    "compare a.fa b.fa --iupac A!",
    "matrix three.fa --prosite D-x(0,1)-F",
    "matrix three.fa -p DF --constraint str-ec",
    "matrix plus.fa minus.fa --strand both --strand-table /dev/stdout -o lengths.tsv",
    # The commands below are recorded from release 53e6395 on.
    *(
        f"compare {problem} {form}"
        for problem in (
            "site.fa site.fa --avoid ATC -p AAT --certify",
            "site.fa site.fa --avoid GRATC -p AATC",
            "site.fa site.fa --avoid AW -p AAT",
            "ring.fa turned.fa --circular -p ATCC",
            "ring.fa ring.fa --iupac GGTTCC --mismatches 1",
            "plus.fa minus.fa -p GTT --strand any",
        )
        for form in ("--length", "--format json", "--format tsv", "--format sam", "--format paf")
    ),
    "compare ring.fa changed.fa -p GGAT --format svg",
    "compare site.fa site.fa --avoid ATC -p AAT -p GA --format json",
    "compare a.fa b.fa --format sam",
    "matrix three.fa --top 1",
    "matrix three.fa a.fa --top 2 --avoid KD",
    "matrix plus.fa minus.fa --top 1 --strand any",
    "certify a.fa b.fa --result missing.json",
]


def write_files(folder):
    for name, text in FILES.items():
        Path(folder, name).write_text(text)


def outputs():
    """The status and the standard output of each command."""
    home = {**os.environ, "PYTHONPATH": str(Path(striclcs.__file__).parents[1])}
    with tempfile.TemporaryDirectory() as folder:
        write_files(folder)
        for command in COMMANDS:
            line = [sys.executable, "-m", "striclcs", *command.split()]
            done = subprocess.run(line, cwd=folder, env=home, capture_output=True)
            yield command, {"status": done.returncode, "out": done.stdout.decode()}


def flags():
    commands = build_parser()._subparsers._group_actions[0].choices
    return {
        f"{command} {name}": {
            "nargs": action.nargs,
            "required": action.required,
            "default": action.default,
            "choices": dict.fromkeys(action.choices or (), True),
        }
        for command, parser in {"": build_parser(), **commands}.items()
        for action in parser._actions
        for name in action.option_strings or [action.dest]
    }


def _definition(name, function):
    signature = inspect.signature(function)
    bare = [x.replace(annotation=x.empty) for x in signature.parameters.values()]
    return f"def {name}{inspect.Signature(bare)}: ..."


def stub():
    """Returns the public names as source for griffe, without annotations, which bind no caller."""
    lines = []
    for name in striclcs.__all__:
        value = getattr(striclcs, name)
        if not inspect.isclass(value):
            lines.append(_definition(name, value))
            continue
        lines += [f"class {name}:", "    __slots__ = ()"]
        lines += [f"    {x.name}: object" for x in (fields(value) if is_dataclass(value) else ())]
        for member, kind in vars(value).items():
            if isinstance(kind, property):
                lines.append(f"    {member}: object")
            elif inspect.isfunction(kind) and (member == "__init__" or member[0] != "_"):
                lines.append("    " + _definition(member, kind))
            elif isinstance(kind, classmethod):
                lines.append("    " + _definition(member, kind.__func__))
    return "\n".join(lines) + "\n"


def bases():
    classes = {name: getattr(striclcs, name) for name in striclcs.__all__}
    return {
        name: {base.__name__: True for base in value.__mro__[1:]}
        for name, value in classes.items()
        if inspect.isclass(value)
    }


def members(result):
    names = ("length", "sequence", "a_positions", "b_positions", "pattern_start", "stats")
    shown = {name: repr(getattr(result, name)) for name in (*names, "a_interval", "b_interval")}
    return shown | {"opcodes": repr(result.opcodes()), "anchors": repr(result.anchors)}


def anchors():
    """Returns an anchor of each kind, in an order that ANCHORED_PAIR can keep."""
    return [
        striclcs.Motif.iupac("GAYT"),
        striclcs.Motif.prosite("T-x(0,1)-G"),
        striclcs.Places(a=[(9, 10)], b=[(9, 10), (0, 1)]),
    ]


def answers():
    """Returns the results of calls that have only one right answer."""
    pair = "abcbdc", "abcbdc"
    found = {
        f"{name} {constraint}": repr(value)
        for constraint in ("str-ic", "seq-ic", "str-ec", "seq-ec")
        for name, value in {
            "length": striclcs.length(*pair, "ac", constraint=constraint),
            "lengths": striclcs.lengths(*pair, ["ac", "", "x"], constraint=constraint),
            "cdist": striclcs.cdist(pair, ["acb"], "ac", constraint=constraint).tolist(),
        }.items()
    }
    found["anchored length"] = repr(striclcs.length(*ANCHORED_PAIR, anchors=anchors()))
    found["find"] = repr([motif.find(ANCHORED_PAIR[0]) for motif in anchors()[:2]])
    for name, a in (("right", "a cart"), ("beaten", "a carts"), ("invalid", "a cord!")):
        try:
            result = striclcs.solve("a cart", "a charts", "cat")
            found[f"certify {name}"] = repr(striclcs.certify(a, "a charts", "cat", result))
        except striclcs.Error as error:
            found[f"certify {name}"] = type(error).__name__
    return found | {name: repr(value) for name, value in _scores_and_sites().items()}


def _scores_and_sites():
    words, sites = ["a chart", None, "cart", "a cat"], ["ar", striclcs.Motif.iupac("CAY")]
    stated = striclcs.Result.from_positions("a cart", "a chart", [2, 3, 5], [2, 4, 6])
    result = striclcs.solve("a cart", "a chart", "cat")
    return {
        "avoid": striclcs.length("a cart", "a chart", "rt", avoid=sites),
        "avoid lengths": striclcs.lengths("a cart", "a chart", ["", "ar"], avoid=sites),
        "avoid cdist": striclcs.cdist(["a cart"], words[2:], avoid=sites).tolist(),
        "ratio": striclcs.ratio("A cart", "a chart", "cat", processor=str.lower, max_span=5),
        "ratio below its cutoff": striclcs.ratio("a cart", "a chart", score_cutoff=0.95),
        "ratio of None": striclcs.ratio(None, "a"),
        "extract": striclcs.extract("a cart", words, "ca", limit=2),
        "extract by key": striclcs.extract("cart", dict(enumerate(words, 5)), score_cutoff=0.7),
        "cpdist": striclcs.cpdist(["a cart", "cat"], words[2:], "ca").tolist(),
        "best_rotation": striclcs.best_rotation("GGATCCTA", "CCTAGGAT"),
        "mismatches": striclcs.Motif.iupac("GGTTCC", mismatches=1).find("GGATCCTA"),
        "result": (result.ratio, result.cigar(), stated.sequence, stated.opcodes()),
        "to_biopython": result.to_biopython("a cart", "a chart").counts().identities,
    }


def objects():
    """Returns, by name, the public objects other than results that a user can pickle."""
    result = striclcs.solve("a cart", "a chart", "cat")
    return {
        **{name: getattr(striclcs, name) for name in striclcs.__all__},
        "Motif.iupac": striclcs.Motif.iupac,
        "a loose motif": striclcs.Motif.iupac("5'-GG^ATCC-3'", mismatches=1),
        "a signature": striclcs.Motif.prosite("<M-x(1,2)-[DE]", 1),
        "some places": striclcs.Places([(0, 1)], [(1, 1), (2, 3)]),
        "a stated result": striclcs.Result.from_positions("cart", "cat", [0, 1, 3], [0, 1, 2]),
        "a plot": striclcs.plot(result),
        "an error": striclcs.MemoryLimitError(20, 10, "why"),
    }


def record(folder):
    folder.mkdir()
    kinds = (str, str.encode, list, tuple, lambda text: array("H", text.encode("utf-16-le")))
    results = [striclcs.solve(*map(kind, ("a cart", "a chart", "cat"))) for kind in kinds]
    results += [striclcs.solve("ab", "c"), striclcs.solve("abc", "bca", "a", algorithm="III")]
    results += [
        striclcs.solve("abcbdc", "abcbdc", "ac", constraint=x) for x in ("seq-ic", "seq-ec")
    ]
    results += [striclcs.solve(*ANCHORED_PAIR, anchors=anchors())]
    for protocol in (2, 5):
        (folder / f"results-{protocol}.pickle").write_bytes(pickle.dumps(results, protocol))
        (folder / f"objects-{protocol}.pickle").write_bytes(pickle.dumps(objects(), protocol))
    (folder / "anchors.pickle").write_bytes(pickle.dumps(anchors()))
    facts = {
        "flags": flags(),
        "outputs": dict(outputs()),
        "bases": bases(),
        "answers": answers(),
        "results": [members(result) for result in results],
    }
    (folder / "facts.json").write_text(json.dumps(facts, indent=1) + "\n")
    (folder / "names.txt").write_text(stub())
    shutil.copy("csrc/striclcs.h", folder)


if __name__ == "__main__":
    record(Path(sys.argv[1]))
