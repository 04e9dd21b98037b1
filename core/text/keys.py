"""The settings that messages name. Hand one to a message as a value, never as part of its text:

    InputError("The road is too long. Raise {setting}.", setting=MAX_LENGTH)

The command line then says max_length, and the dock "Max length".
"""

from __future__ import annotations

from .messages import Key, Message

BAND = Key("band", Message("Band"))
BUFFER = Key("buffer", Message("Buffer"))
CLASS_TABLE = Key("table", Message("Class table"))
DECIMAL_MARK = Key("decimal_mark", Message("Decimal mark"))
DESIGN_SPEED = Key("design_speed", Message("Design speed"))
HEIGHT_FIELD = Key("field", Message("Height field"))
HEIGHT_UNIT = Key("height_unit", Message("Height unit"))
MAX_LENGTH = Key("max_length", Message("Max length"))
PASSABLE = Key("passable", Message("Passable"))
PRICE_FIELD = Key("field", Message("Price field"))
PRICES_PER = Key("per", Message("Prices are"))
STRUCTURE = Key("structure", Message("Structure"))
STRUCTURES = Key("structures", Message("Structures"))
ZERO_IS_GROUND = Key("zero_is_ground", Message("Zero is ground"))

# In QGIS these are among a layer's properties.
LAYER_CRS = Key("crs", Message("Assigned CRS"))
NODATA = Key("nodata", Message("Additional no data value"))
