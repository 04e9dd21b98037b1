"""The dock's input forms, and the scenario that they describe."""
