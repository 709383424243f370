"""Reads files as people save them. An ambiguous one is refused, naming the flag that settles it.

A file goes through `source` and `compression` (bytes), `decoding` (text), `detection` (its format),
and then either `records` and `residues`, or `units`. `genbank`, `tables` and `reads` each know one
format, and `foreign` names those that are refused.
"""
