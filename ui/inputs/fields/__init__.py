"""The boxes that the forms are made of. Each gives its value as JSON, and takes it back."""
