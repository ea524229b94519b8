"""From sheets to formulas, plots, HTML and PDF. Nothing here knows a method."""
