"""Bodies, timing, motion laws and the oscillator: what the methods share."""
