"""How much memory this process can really take, a container's limit included."""

import os
import time
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

# A call may use this share of the available memory. The rest is left for the result, and for what
# other processes take meanwhile.
_USABLE_SHARE = 0.9
_READINGS_PER_SECOND = 4

# For each cgroup version: the files that hold the limits, the file that holds the current use, and
# the prefix of the counters' names in memory.stat.
_CGROUP_V2 = (("memory.max", "memory.high"), "memory.current", "")
_CGROUP_V1 = (("memory.limit_in_bytes",), "memory.usage_in_bytes", "total_")
_RECLAIMABLE = ("inactive_file", "active_file")
# Past memory.high a group is slowed, not stopped, so a call may always use that limit divided by
# this number.
_LEAST_SHARE_OF_HIGH = 16
# Each ulimit's name in /proc/self/limits, and the counter in /proc/self/status that it bounds.
_RLIMITS = (("Max address space", "VmSize:"), ("Max data size", "VmData:"))


def default_limit() -> int | None:
    """Returns the limit for a call with no `max_memory`, or None if the system does not tell."""
    return _limit_during(int(time.monotonic() * _READINGS_PER_SECOND))


@lru_cache(maxsize=1)
def _limit_during(_moment: int) -> int | None:
    available = available_memory(Path("/"))
    return None if available is None else int(available * _USABLE_SHARE)


def available_memory(root: Path) -> int | None:
    """Returns the fewest bytes left: on the machine, in an enclosing cgroup, or under a ulimit."""
    rooms = [_machine_room(root), *_cgroup_rooms(root), *_process_rooms(root)]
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
        limit_files, use_file, prefix = _CGROUP_V1 if controllers else _CGROUP_V2
        # A container sees its own group at the mount point, whatever the group is called.
        relative = Path(group.lstrip("/"))
        for folder in (mount / level for level in (relative, *relative.parents)):
            counters = _read(folder / "memory.stat")
            limits = {name: _read(folder / name).strip() for name in limit_files}
            # A container cannot see its parent groups, but cgroup v1 states their least limit.
            limits["inherited"] = str(_counter(counters, "hierarchical_memory_limit "))
            for name, text in limits.items():
                if text.isdigit() and (limit := int(text)) < 2**60:
                    cache = sum(_counter(counters, f"{prefix}{x} ") or 0 for x in _RECLAIMABLE)
                    use = max(0, int(_read(folder / use_file) or 0) - cache)
                    least = limit // _LEAST_SHARE_OF_HIGH if name == "memory.high" else 0
                    yield max(least, limit - use)


def _process_rooms(root: Path) -> Iterator[int]:
    for line in _read(root / "proc/self/limits").splitlines():
        for name, counter in _RLIMITS:
            if line.startswith(name) and (soft := line.removeprefix(name).split()[0]).isdigit():
                kibibytes = _counter(_read(root / "proc/self/status"), counter) or 0
                yield max(0, int(soft) - kibibytes * 1024)
