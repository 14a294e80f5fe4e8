"""From the paper's assumptions to its formulas, in SymPy only."""
