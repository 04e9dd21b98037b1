"""The forms, one for each group of the page."""
