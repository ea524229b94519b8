"""YAML with line numbers, numbers and units, catalogues and settings."""
