"""Runs: making them in the background, holding them, and saving them with the project."""
