"""Matplotlib draws these plots. Call `load_matplotlib` before importing any of these modules.

Matplotlib's settings belong to the whole process, and so to the program that calls us. Nothing here changes them, and
nothing depends on them: every property that can be seen is set on the artist itself.
"""
