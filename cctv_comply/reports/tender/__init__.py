"""A tender's documents: the grid, the matrices, the stubs of decisions and the results."""
