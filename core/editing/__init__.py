"""A planner's own changes to a design: making them, pricing them as they go, and weighing them."""
