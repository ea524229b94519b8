"""The document is made of typed records, which every writer reads."""
