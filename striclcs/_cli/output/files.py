"""Opens an output path: a descriptor or a device directly, and a file by replacing it whole."""

import errno
import os
import re
import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

_MOST_LINKS = 40
_DESCRIPTOR = re.compile(r"(?:/dev|/proc/(?P<process>\d+)(?:/task/\d+)?)/fd/(?P<number>\d{1,9})")


def _followed(path: str) -> Path:
    """Follows the path's symbolic links, but stops at a descriptor such as /dev/fd/3."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(path)
        if name in ("", ".", ".."):
            raise OSError(errno.EISDIR, "that names a directory, not a file")
        found = Path(os.path.realpath(folder, strict=True), name)
        if _DESCRIPTOR.fullmatch(str(found)) or not found.is_symlink():
            return found
        path = os.path.join(found.parent, os.readlink(found))  # noqa: PTH115, PTH118 - keeps a last /
    raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))


def _can_stand_in(draft: Path, target: Path) -> bool:
    """Gives the draft the target's owner and permissions.

    Returns False if renaming the draft over the target would lose those, or a hard link.
    """
    old = target.stat()
    try:
        if hasattr(os, "chown"):
            os.chown(draft, old.st_uid, old.st_gid)
        shutil.copystat(target, draft)
        os.utime(draft)
    except OSError:
        return False
    return old.st_nlink == 1


@contextmanager
def _uninterrupted() -> Iterator[None]:
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(
        signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
    )
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _copy_over(draft: IO[bytes], stream: IO[bytes]) -> None:
    """Copies the draft over the existing file.

    The part past the old end is written first, so that a full disk leaves the old content whole.
    """
    old_size, new_size = stream.seek(0, os.SEEK_END), draft.seek(0, os.SEEK_END)
    with _uninterrupted():
        try:
            draft.seek(old_size)
            with open(os.dup(stream.fileno()), "wb") as tail:  # noqa: PTH123
                shutil.copyfileobj(draft, tail)
        except OSError:
            os.ftruncate(stream.fileno(), old_size)
            raise
        draft.seek(0)
        stream.seek(0)
        shutil.copyfileobj(draft, stream)
        stream.truncate(new_size)
        os.fsync(stream.fileno())


@contextmanager
def _replacing(target: Path) -> Iterator[IO[bytes]]:
    draft = target.with_name(f".striclcs-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("x+b") as stream:
            if target.exists():
                with suppress(OSError):
                    shutil.copymode(target, draft)
                if not _can_stand_in(draft, target):
                    with target.open("r+b") as existing:
                        yield stream
                        _copy_over(stream, existing)
                    return
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _ending_cleanly_on_sigterm() -> Iterator[None]:
    """Turns SIGTERM into an exit, so that the draft is removed when the job is stopped."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


@contextmanager
def writing(path: str) -> Iterator[IO[bytes]]:
    target = _followed(path)
    descriptor = _DESCRIPTOR.fullmatch(str(target))
    if descriptor and descriptor["process"] in (None, Path(os.path.realpath("/proc/self")).name):
        # Opening the descriptor's path anew would overwrite what others have written to it.
        with open(os.dup(int(descriptor["number"])), "wb") as stream:  # noqa: PTH123
            os.write(stream.fileno(), b"")  # fails now if the descriptor is read-only
            yield stream
    elif descriptor or (target.exists() and not target.is_file()):
        with target.open("ab") as stream:
            yield stream
    else:
        with _ending_cleanly_on_sigterm(), _replacing(target) as stream:
            yield stream
