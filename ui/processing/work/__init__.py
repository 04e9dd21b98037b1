"""What each algorithm does. A run reads its layers when it is made, and works when it is called."""

from .call import Call
from .design import Design
from .export import Export
from .given import Optimise, Price
from .pairs import DesignPairs

__all__ = ["Call", "Design", "DesignPairs", "Export", "Optimise", "Price"]
