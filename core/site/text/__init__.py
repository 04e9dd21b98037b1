"""Text as people save and type it: files, names, numbers and coordinates."""
