"""These are the versions of the program and of the files that it reads and writes."""

__version__ = "1.0.0"

CASE_FORMAT = 1
RESULT_FORMAT = 1
ARCHIVE_FORMAT = 1
