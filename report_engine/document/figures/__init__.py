"""Matplotlib draws the plots. Sketches and the drive train are plain SVG."""
