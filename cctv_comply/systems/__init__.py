"""Systems of parts, and the signal chain between them."""
