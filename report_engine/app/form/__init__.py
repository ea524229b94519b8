"""A case's form is made from the models that validate it."""
