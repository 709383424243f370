"""`certify` and `verify`, which judge an answer without the engines."""
