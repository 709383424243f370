"""Can the checks fail? `make mutants` changes one token of the kernel at a time, and asks them."""
