"""Templates write the document as HTML."""
