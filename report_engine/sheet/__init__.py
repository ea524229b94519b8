"""A calculation is made of symbols, equations, steps, checks and chart data. This package knows no gearbox."""
