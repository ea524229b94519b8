"""The five methods once more, in bare floats and sharing no code with the product."""
