"""The paper's tables for one pair, as text or as an HTML page."""
