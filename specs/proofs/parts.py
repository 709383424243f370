"""Which files each run of Frama-C proves, and a digest of each part as it was last proved.

The proofs take too long for CI. So `make prove` records the digests, and a test fails if the C or
its contracts have changed since. Usage: parts.py source PART | record
"""

import hashlib
import json
import re
import sys
from pathlib import Path

CSRC = Path(__file__).resolve().parents[2] / "csrc"
RECORD = Path(__file__).with_name("proved.json")

_MODULES = {
    "certify": ("certify", "certify related instance valid starts longest"),
    "anchored": ("certify", "certify_anchored placed piece pairs gaps"),
    "related": ("certify", "obeys moves states"),
    "paper": ("paper", "lcs_logic sparse_table sparse_query sweep interval_scan"),
}
PARTS = {
    part: [f"{folder}/{module}.c" for module in modules.split()]
    for part, (folder, modules) in _MODULES.items()
}


def digest(part: str, root: Path = CSRC) -> str:
    """Of the part and all that it includes, less the layout and the comments that are not ACSL."""
    texts: dict[str, list[str]] = {}
    waiting = [root / name for name in PARTS[part]]
    while waiting:
        path = waiting.pop().resolve()
        name = path.relative_to(root.resolve()).as_posix()
        if name not in texts:
            code = re.sub(r"/\*(?!@).*?\*/", " ", path.read_text(encoding="utf-8"), flags=re.S)
            texts[name] = [" ".join(line.split()) for line in code.splitlines() if line.strip()]
            waiting += (path.parent / x for x in re.findall(r'#include "(.*?)"', code))
    return hashlib.sha256(json.dumps(texts, sort_keys=True).encode()).hexdigest()


if __name__ == "__main__":
    if sys.argv[1] == "source":
        print(*(f'#include "../csrc/{name}"' for name in PARTS[sys.argv[2]]), sep="\n")
    else:
        RECORD.write_text(json.dumps({part: digest(part) for part in PARTS}, indent=1) + "\n")
