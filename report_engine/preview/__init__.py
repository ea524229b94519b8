"""A report in the browser that follows its files."""
