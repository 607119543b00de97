"""What there is to fill in: a YAML template, a vendor's form, and the schema of a datasheet."""
