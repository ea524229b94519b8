"""Words, numbers and fonts are the same for every writer."""
