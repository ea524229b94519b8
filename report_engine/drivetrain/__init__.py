"""The components of a drive train each take a cycle, state their checks, and hand on the next cycle.

Nothing here knows a method.
"""
