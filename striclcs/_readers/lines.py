"""Reads a text file as a list, with an item on each line."""

from .detection import find_records
from .inputs import Argument, Input, checked
from .source import InputError
from .units import split_text


def read_lines(argument: Argument) -> tuple[list[Input], list[int]]:
    """Returns the lines that are not blank, each named by its text, and their numbers from 1."""
    text = argument.document.clean_text()
    written, compared = text.split("\n"), str(split_text(text, "char")).split("\n")
    numbers = [number for number, line in enumerate(written, 1) if line.strip()]
    if not numbers:
        raise InputError(f"{argument.name} is empty, or has only blank lines")
    lines = [Input(written[k - 1], compared[k - 1], compared[k - 1]) for k in numbers]
    checked(max(lines, key=lambda one: len(one.symbols)))
    return lines, numbers


def looks_like_records(argument: Argument) -> bool:
    """Returns whether the file seems to be FASTA or the like, and so not a list."""
    try:
        return find_records(argument.document) is not None
    except InputError:  # a format that is not read as records either
        return False
