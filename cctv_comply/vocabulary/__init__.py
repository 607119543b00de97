"""What a datasheet can say: the kinds of equipment, their parameters and aliases."""
