"""A PDF carries its own calculation, so that it can be verified, compared and superseded later."""
