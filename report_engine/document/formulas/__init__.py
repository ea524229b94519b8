"""Expressions are turned into formulas that fit their column."""
