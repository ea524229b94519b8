"""Files and mappings become loaded cases, with their methods and products."""
