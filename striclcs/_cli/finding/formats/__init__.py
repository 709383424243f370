"""The output formats of `find`.

Each is a module here, whose `lines(job, results, settings)` yields the output's lines.
"""

# Only the names stand here, so that --help loads no format, and a run loads one.
NAMES = ("tsv", "bed", "sam", "paf")
