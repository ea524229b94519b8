"""A machine's parts are calculated in turn, and hand their results on."""
