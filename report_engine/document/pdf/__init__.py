"""WeasyPrint prints the HTML as PDF/A."""
