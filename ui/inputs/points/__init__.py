"""The inputs that lie on the map: terminals, their tie-ins and via points."""
