"""This package turns sheets into formulas, plots, HTML and PDF. Nothing here knows a method."""
