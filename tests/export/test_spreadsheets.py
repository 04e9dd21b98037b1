import csv
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from made_result import drained_result, full_result
from osgeo import ogr
from scipy.constants import acre, foot, yard

from corridor_designer import api
from corridor_designer.core.text.messages import Formatter

NAMES = ("=SUM(1,2)", "Río <&> _x0041_\x07;-1+1")
PARCELS = ("@A1", "007")
CURRENCY = "=A1"


class DecimalComma(Formatter):
    def digits(self, value, decimals):
        return super().digits(value, decimals).translate(str.maketrans(",.", ".,"))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return full_result(tmp_path_factory.mktemp("site"), NAMES, PARCELS, CURRENCY)


@pytest.fixture(scope="module")
def paths(result, tmp_path_factory):
    return api.write_outputs(
        result, tmp_path_factory.mktemp("out"), ["xlsx", "csv"], formatter=DecimalComma()
    )


@pytest.fixture(scope="module")
def book(paths):
    return openpyxl.load_workbook(paths["xlsx"])


def sheet_records(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row)) for row in rows]


def csv_rows(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def test_the_workbooks_totals_equal_the_results(book, result):
    totals = [road.total for road in result.alternatives]
    assert list(book["Summary"].values)[-1] == ("Total", CURRENCY, *totals)
    bill, amount = sheet_records(book["Bill of quantities"]), f"Amount, {CURRENCY}"
    assert [row[amount] for row in bill if row["Cost line"] == "Total"] == totals
    assert sum(row[amount] for row in bill if row["Quantity"]) == pytest.approx(sum(totals))


def test_a_users_text_stays_text_in_the_workbook(book, paths):
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    name, parcel = book["Parcels"]["A2"], book["Parcels"]["B3"]
    assert (name.value, name.quotePrefix, parcel.value) == (NAMES[0], True, "007")
    assert openpyxl.utils.escape.unescape(book["Summary"]["D1"].value) == NAMES[1]
    with zipfile.ZipFile(paths["xlsx"]) as package:
        assert not any(b"<f>" in package.read(part) for part in package.namelist())


def test_the_workbook_is_laid_out_for_reading(book):
    assert {sheet.freeze_panes for sheet in book} == {"A2"}
    sheet = book["Setting out"]
    assert (sheet["B1"].value, sheet["B3"].value) == ("Station, m", 20)
    assert (sheet["B3"].number_format, sheet["D3"].number_format) == (r"0\+000.000", "#,##0.000")
    assert sheet.column_dimensions["E"].width > len(f"{sheet['E3'].value:,.3f}")


def test_gdal_reads_the_workbook_too(paths, book):
    package = ogr.Open(str(paths["xlsx"]))
    assert [layer.GetName() for layer in package] == book.sheetnames


def test_us_units_convert_the_numbers_and_the_headings(result, book, tmp_path):
    us = openpyxl.load_workbook(
        api.write_outputs(result, tmp_path, ["xlsx"], us_units=True)["xlsx"]
    )
    for sheet, heading, metric, size in (
        ("Parcels", "Land taken, ac", "Land taken, m²", acre),
        ("Earthwork", "Fill, yd³", "Fill, m³", yard**3),
        ("Curves", "From, ft", "From, m", foot),
    ):
        converted, original = (sheet_records(one[sheet])[-1] for one in (us, book))
        assert converted[heading] * size == pytest.approx(original[metric])
    assert us["Curves"]["C2"].number_format == r"0\+00.00"


def test_csv_columns_sum_to_the_results_figures_in_any_language(paths, result):
    roads = result.alternatives
    for name, total in (
        ("quantities", sum(road.total for road in roads)),
        ("parcels", sum(road.costs["land"] for road in roads)),
        ("earthwork", sum(road.quantities.fill for road in roads)),
        ("haul", sum(road.quantities.overhaul for road in roads)),
    ):
        _, *rows = csv_rows(paths["csv"] / f"{name}.csv")
        assert sum(float(row[-1] or 0) for row in rows) == pytest.approx(total)


@pytest.mark.parametrize("delimiter", ",;\t")
def test_no_csv_cell_is_a_formula_however_it_is_split(paths, delimiter):
    files = paths["csv"].glob("*.csv")
    cells = {cell for file in files for row in csv_rows(file, delimiter) for cell in row}
    risky = {cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))}
    assert all(re.fullmatch(r"-[\d.]+", cell) for cell in risky)
    assert any("SUM(1,2)" in cell for cell in cells)


def test_the_manual_lists_every_file_and_sheet(paths, book, tmp_path):
    manual = (Path(__file__).parents[2] / "docs/reference/tables.md").read_text("utf-8")
    sheets, files = zip(*re.findall(r"^\| ([\w ]+) \| `(\w+\.csv)` \|", manual, re.MULTILINE))
    drained = api.write_outputs(drained_result(tmp_path), tmp_path, ["xlsx", "csv"])
    books = book.sheetnames, openpyxl.load_workbook(drained["xlsx"]).sheetnames
    assert set(sheets) == {*books[0], *books[1]}
    assert all(own == [sheet for sheet in sheets if sheet in own] for own in books)
    written = (file for one in (paths, drained) for file in one["csv"].glob("*.csv"))
    assert set(files) == {file.name for file in written}
