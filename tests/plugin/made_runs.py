"""Runs on the example's town that need no search, for the checks inside QGIS."""

from planner import finish, module

START, END = (298000, 4699840, 182.0), (302000, 4700190, 185.0)
CRS = "EPSG:32629"


def designs():
    """One goes through the town, and the other round it with a structure of each kind."""
    made = module("core.geometry.design")
    structures = (
        made.Structure("bridge", 300, 500),
        made.Structure("wall", 1000, 1200, "left"),
        made.Structure("tunnel", 2700, 2950),
    )
    round_ = made.Design(
        START,
        END,
        (made.Curve(300000, 4698950, 900, 100),),
        (made.GradeChange(2200, 194, 8000),),
        structures,
    )
    named = (("Straight", made.Design(START, END)), ("Round", round_))
    return module("core.read.designs_file").Designs(CRS, named)


def price_designs(dock):
    dock.runner.price(designs())
    said = finish(dock)
    assert "files are in" in said, said
    return dock.store.runs[-1]


def column(table, key):
    return [table.item(row, table.keys.index(key)).text() for row in range(table.rowCount())]


def exact_totals(dock):
    """The list rounds each cost, and gives it in full in a tooltip."""
    table = dock.results.table
    cells = (table.item(row, table.keys.index("total")) for row in range(table.rowCount()))
    return [cell.toolTip().removesuffix(" €") for cell in cells]


def compared(dock, key):
    """A row of the comparison, and the columns in which it is marked as the best."""
    table = dock.results.comparison
    cells = [table.item(table.keys.index(key), at) for at in range(table.columnCount())]
    best = [at for at, cell in enumerate(cells) if cell.background().style()]
    return [cell.text() for cell in cells], best
