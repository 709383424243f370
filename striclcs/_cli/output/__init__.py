"""Where a command writes: its output stream or file, and its progress bar."""
