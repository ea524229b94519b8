"""A company's logo and fonts are read and checked here."""
