"""Rule packs to validated classes of equipment."""
