"""The gear unit of a gearmotor is helical, bevel or worm, and is sized with a service factor."""
