"""A surveyed room as text, as JSON, and as a plan."""
