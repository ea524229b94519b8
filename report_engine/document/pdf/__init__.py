"""WeasyPrint prints the HTML as PDF/A. It runs only in a press, which is a process of its own."""
