"""The paper's tables, drawn. Positions here are the paper's: from 1, with both ends included."""
