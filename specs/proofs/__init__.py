"""Proofs for all lengths: obligations that Z3 decides, and the scripts that run Frama-C."""
