"""Turns a command's arguments into its sequences and its problem."""
