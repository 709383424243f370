"""What `make` runs on the project itself. None of it is installed."""
