"""From a road's shape to quantities, and from quantities to money."""
