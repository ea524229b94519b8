"""Moves, motion laws and timing say how a load travels."""
