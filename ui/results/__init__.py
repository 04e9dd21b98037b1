"""What shows the runs: the comparison, the inspector, the marks on the map, and exporting."""
