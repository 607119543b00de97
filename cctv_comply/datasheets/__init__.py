"""YAML, catalogs and forms to datasheets that remember where each value stands."""
