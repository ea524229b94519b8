"""Numbers and units are read as people write them."""
