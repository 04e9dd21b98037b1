"""The search for the cheapest admissible road."""
