"""Each request of the browser has one function here."""
