"""Reserves, sweeps and remedies calculate a case again with changed inputs."""
