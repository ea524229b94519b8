"""A study leads from a case file to its results, with its variants, reserves and sweeps."""
