"""From assumptions to formulas: the full-plastic section, the material laws and the bent column."""
