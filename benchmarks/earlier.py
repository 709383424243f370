"""Times each row against an earlier commit's build, with the two taking turns in one process."""

import argparse
import importlib.util
import inspect
import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from types import ModuleType

from striclcs import Motif

from .cases import all_cases
from .timing import Work, main_path, measure, on_path, ratio

_ROOT = Path(__file__).resolve().parents[1]
_TOLERANCE = 1.1


def _build(commit: str, folder: Path) -> ModuleType:
    """Builds the commit's package in `folder`, and imports it under the name `earlier`."""
    archive = subprocess.check_output(["git", "archive", commit], cwd=_ROOT)
    subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
    install = ["install", "--quiet", "--no-deps", "--target", "built", "."]
    subprocess.run([sys.executable, "-m", "pip", *install], cwd=folder, check=True)
    spec = importlib.util.spec_from_file_location("earlier", folder / "built/striclcs/__init__.py")
    assert spec is not None and spec.loader is not None
    package = sys.modules["earlier"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    return package


def _anchor_in(package: ModuleType, anchor: object) -> object:
    return package.Motif(*anchor.__reduce__()[1]) if isinstance(anchor, Motif) else anchor


def _in_package(package: ModuleType, work: Work, path: str) -> Work:
    assert isinstance(work, partial)
    kernel = importlib.import_module(f"{package.__name__}._kernel")
    vars(kernel)["simd"] = kernel.simd_named(path)
    options = dict(work.keywords)
    if "anchors" in options:
        options["anchors"] = [_anchor_in(package, anchor) for anchor in options["anchors"]]
    return partial(getattr(package, work.func.__name__), *work.args, **options)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.earlier", description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("--only", default="", metavar="REGEX", help="just the rows that match")
    parser.add_argument("--rounds", type=int, default=9)
    arguments = parser.parse_args()
    medians = []
    with tempfile.TemporaryDirectory() as folder:
        package = _build(arguments.commit, Path(folder))
        for case in (x for x in all_cases() if re.search(arguments.only, x.work)):
            is_old = isinstance(case.ours, partial) and hasattr(package, case.ours.func.__name__)
            if not is_old or case.options.keys() - inspect.signature(package.solve).parameters:
                print(f"{case.work:60} {case.pattern:16} is not a call that both have")
                continue
            path = case.path or main_path()
            works: dict[str, Work] = {"now": case.ours}
            works["then"] = _in_package(package, case.ours, path)
            with on_path(path):
                times = measure(works, arguments.rounds, {"now"})
            change = ratio(times["now"], times["then"])
            medians.append(change.median)
            note = "SLOWER" if change.median > _TOLERANCE else ""
            print(f"{case.work:60} {case.pattern:16} {change} {note}", flush=True)
    slower = sum(median > _TOLERANCE for median in medians)
    print(f"{slower} of {len(medians)} rows are over {_TOLERANCE} of {arguments.commit}'s time")
    return 1 if slower else 0


if __name__ == "__main__":
    sys.exit(main())
