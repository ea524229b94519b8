"""The readers turn the user's cases, catalogues, traces and settings into typed values, or into problems."""
