"""From assumptions to formulas: the parts' domains, their sums, and the frame's strength."""
