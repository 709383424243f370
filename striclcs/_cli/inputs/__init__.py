"""From a command's arguments to its sequences and its problem."""
