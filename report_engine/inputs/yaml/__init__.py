"""YAML files are read as trees of text that know their lines, and are edited in place."""
