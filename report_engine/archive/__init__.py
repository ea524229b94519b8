"""What a PDF carries of its own calculation, and what can be done with that later."""
