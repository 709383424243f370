"""The library's own exceptions. Bad arguments raise TypeError and ValueError."""


class Error(Exception):
    """The base of striclcs's exceptions."""

    __module__ = "striclcs"


class VerificationError(Error):
    """A result is not a valid solution or, for `certify`, not a longest one.

    If `certify` refused the result because a longer one exists, `longest` is the true length.
    """

    __module__ = "striclcs"
    longest: int | None = None


class MemoryLimitError(MemoryError, Error):
    """The call needs at least `needed` bytes of working memory, but may use only `limit`."""

    __module__ = "striclcs"

    def __init__(self, needed: int, limit: int, advice: str = "") -> None:
        super().__init__(needed, limit, advice)
        self.needed = needed
        self.limit = limit
        self._advice = advice

    def __str__(self) -> str:
        need = (
            f"needs at least {_size(self.needed)} of memory, and the limit is {_size(self.limit)}"
        )
        return f"{need}; {self._advice}" if self._advice else need


def _size(count: int) -> str:
    for unit, size in (("TB", 10**12), ("GB", 10**9), ("MB", 10**6)):
        if count >= size:
            return f"{count / size:,.1f} {unit} ({count:,} bytes)"
    return f"{count:,} bytes"
