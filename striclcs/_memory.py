"""How much memory this process can really take, a container's limit included."""

import os
import time
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

# The rest is left for the result, and for what other processes take meanwhile.
_USABLE_SHARE = 0.9
_READINGS_PER_SECOND = 4

# The files with the limit and the use, and the counter of cache that the system would drop first.
_CGROUP_V2 = ("memory.max", "memory.current", "inactive_file")
_CGROUP_V1 = ("memory.limit_in_bytes", "memory.usage_in_bytes", "total_inactive_file")


def default_limit() -> int | None:
    """The limit for a call that names none; None where the system does not tell."""
    return _limit_during(int(time.monotonic() * _READINGS_PER_SECOND))


@lru_cache(maxsize=1)
def _limit_during(_moment: int) -> int | None:
    available = available_memory(Path("/"))
    return None if available is None else int(available * _USABLE_SHARE)


def available_memory(root: Path) -> int | None:
    """The least of the machine's available memory and every enclosing control group's room."""
    rooms = [_machine_room(root), *_cgroup_rooms(root)]
    return min((room for room in rooms if room is not None), default=None)


def _read(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def _counter(text: str, name: str) -> int | None:
    for line in text.splitlines():
        if line.startswith(name):
            return int(line.split()[1])
    return None


def _machine_room(root: Path) -> int | None:
    kibibytes = _counter(_read(root / "proc/meminfo"), "MemAvailable:")
    if kibibytes is not None:
        return kibibytes * 1024
    try:
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):
        return None


def _cgroup_rooms(root: Path) -> Iterator[int]:
    for line in _read(root / "proc/self/cgroup").splitlines():
        _, controllers, group = line.split(":", 2)
        if controllers and "memory" not in controllers.split(","):
            continue
        mount = root / "sys/fs/cgroup" / ("memory" if controllers else "")
        limit_file, use_file, cache_counter = _CGROUP_V1 if controllers else _CGROUP_V2
        # A container sees its own group at the mount point, whatever the group is called.
        relative = Path(group.lstrip("/"))
        for folder in (mount / level for level in (relative, *relative.parents)):
            limit = _read(folder / limit_file).strip()
            if limit.isdigit() and int(limit) < 2**60:
                use = int(_read(folder / use_file) or 0)
                cache = _counter(_read(folder / "memory.stat"), f"{cache_counter} ") or 0
                yield max(0, int(limit) - max(0, use - cache))
