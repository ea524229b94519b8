"""From a case file to its results: loading, sizing, variants, reserves and sweeps."""
