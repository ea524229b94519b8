"""Many cases at once: what is out of date, workers, and writes that leave nothing half done."""
