"""Proofs for all lengths. Each is a list of quantifier-free obligations that Z3 decides."""
