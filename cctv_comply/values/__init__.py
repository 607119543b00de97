"""A vendor's text to statements: numbers, units, bounds and test conditions."""
