"""What makes a road admissible. Each rule serves the search and the compliance table alike."""
