"""The audit of someone else's function, against certified answers."""
