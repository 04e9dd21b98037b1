"""Files out: everything that is written from a result."""
