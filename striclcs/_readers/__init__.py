"""Reads files as people save them. An ambiguous one is refused, naming the flag that settles it.

A file goes through `source` and `compression` (bytes), `decoding` (text), `detection` (its format),
and then either `records` and `residues`, or `units`. `genbank` and `reads` each know one format.
`tables` reads tables, with `cells` and `headings`. `biopython` reads the formats that `signatures`
lists, and `foreign` names those that are refused. `pieces` reads a file of any size a few
records at a time, and `texts` gives the batches in which `find` searches. `lines` reads a list
with an item on each line.
"""
