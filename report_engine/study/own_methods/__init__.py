"""A company's method is read from its file, and proved by its examples."""
