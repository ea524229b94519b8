"""A servo motor follows its cycle within two limit lines, and may have a holding brake."""
