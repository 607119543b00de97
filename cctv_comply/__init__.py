"""Judge video equipment datasheets against MIL-STD-188-318 and CNS 7653."""
