"""What a buyer gets from offers: a tender's documents, questions, and what a revision changes."""
