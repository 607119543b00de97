"""Offers on line items, questions to vendors, and changes between offers."""
