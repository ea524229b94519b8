"""A cam's study may have a second part, its reducer: a worm gear, or a gearmotor."""
