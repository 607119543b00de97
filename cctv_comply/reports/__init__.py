"""Results to text and documents, a module per format."""
