"""The output formats of `compare`. Each is a module here, with a `FORMAT` that describes it."""

# Only the names stand here, so that --help loads no format, and a run loads one.
NAMES = ("text", "json", "tsv", "fasta", "diff", "sam", "paf", "svg")
