"""The preview shows a report in the browser, and follows its files."""
