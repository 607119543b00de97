"""A vendor's own document to a draft datasheet."""
