"""A servo gearbox is sized by alpha's "Technical Basics"."""
