"""The project folder holds the cases that the app opens, edits and saves."""
