"""Gears turn the cycle at their output into the cycle at their input."""
