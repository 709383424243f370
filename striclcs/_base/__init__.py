"""What every layer needs: symbols, containers, memory, limits, types and errors."""
