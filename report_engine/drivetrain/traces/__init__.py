"""A measured or simulated trace gives the cycle in place of a mechanism and its moves."""
