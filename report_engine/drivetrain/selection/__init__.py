"""One selector chooses the products of a drive train, however many there are."""
