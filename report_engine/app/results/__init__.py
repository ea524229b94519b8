"""The verdict, the candidates and a sweep stand beside the form."""
