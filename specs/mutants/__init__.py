"""`make mutants` changes one token of the kernel at a time, to see whether the checks notice."""
