"""Symbols, equations, steps, checks and chart data. Knows no gearbox."""
