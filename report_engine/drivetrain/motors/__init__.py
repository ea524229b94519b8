"""A motor takes the cycle at the input of a gear, and checks that it can drive it."""
