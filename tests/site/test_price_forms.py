"""Land prices as cadastres and spreadsheets hold them. The road takes 21.15 m for 1 km."""

import numpy as np
import pytest
from made_sites import box, drawn, price, road, said, shape, write_layer, write_raster
from osgeo import ogr
from pytest import approx

from corridor_designer.api import InputError

TAKE = 21.15 * 1000
HALVES = [box(0, -50, 500, 50), box(500, -50, 1000, 50)]


def over(folder, values, shapes=None, **keys):
    (folder / "land.gpkg").unlink(missing_ok=True)
    layer = write_layer(folder / "land.gpkg", shapes or list(map(shape, HALVES)), value=values)
    return price(
        folder, road(), land_price={"layer": layer, "field": "value", "default": 2, **keys}
    )


def mean(result):
    return result.alternatives[0].costs["land"] / TAKE


@pytest.mark.parametrize(
    ("values", "keys", "expected"),
    [
        (["12,50", "7.5"], {}, 10),
        (["1.234,5 €", "1.000"], {}, 1117.25),
        (["$1,234.50", " 1,000 "], {}, 1117.25),
        (["1\u202f234,5 EUR", "12,- €/m²"], {}, 623.25),
        (["1.250", "750"], {"decimal_mark": ","}, 1000),
        (["1.250", "0.750"], {}, 1),
        (["n/a", "10"], {}, 6),
        ([120_000, 80_000], {"per": "ha"}, 10),
        ([500_000, 1_500_000], {"per": "parcel"}, 20),
        (["Vin\u0303a ", "FOREST"], {"table": {"viña": 30, "Forest": 10}}, 20),
        ([1, 2], {"table": {"01": 30_000, "2": 10_000}, "per": "ha"}, 2),
    ],
)
def test_prices_in_a_field(tmp_path, values, keys, expected):
    assert mean(over(tmp_path, values, **keys)) == approx(expected)


@pytest.mark.parametrize(
    ("values", "keys", "complaint"),
    [
        (["1.250", "750"], {}, "may mean 1.25 or 1250. Set decimal_mark"),
        (["12.5", "7"], {"decimal_mark": ","}, "land price '12.5'"),
        (["12 mil", "7"], {}, "land price '12 mil'"),
        (["10-12", "7"], {}, "land price '10-12'"),
        (["9000 €/ha", "7"], {}, 'Set "per" to "ha"'),
        (["$5", "5 €"], {}, "one currency"),
        (["a", "b"], {"table": {"a": 1, "A": 2}}, "two prices"),
    ],
)
def test_prices_that_are_not_clear(tmp_path, values, keys, complaint):
    with pytest.raises(InputError, match=complaint):
        over(tmp_path, values, **keys)


def test_the_share_at_the_default_price_is_reported(tmp_path):
    result = over(tmp_path, ["field", "marsh"], table={"field": 10})
    assert result.alternatives[0].quantities.land_at_default == approx(TAKE / 2)
    assert "no price for 50.0 % of the land take of Road (10,575 m²)" in said(result)
    assert "lacks these classes of land.gpkg, which cost the default price: marsh." in said(result)
    assert said(over(tmp_path, [1, 2])) == ""


@pytest.mark.usefixtures("either_gdal_mode")
def test_odd_geometries_count_by_their_true_area(tmp_path):
    bow_tie = shape([-50j, 100 + 50j, 100 - 50j, 50j])
    disc = drawn("CURVEPOLYGON (CIRCULARSTRING ({}, {}, {}))", 195, 205, 195)
    holed = shape(box(300, -50, 400, 50), box(320, -20, 380, 20))
    holed.Set3D(True)
    both = ogr.ForceToMultiPolygon(shape(box(500, -50, 600, 50)))
    both.AddGeometry(shape(box(9000, 0, 9100, 100)))
    shapes = [bow_tie, disc, holed, both, ogr.Geometry(ogr.wkbPolygon), None]
    taken = np.array([2115 - 21.15**2 / 2, 25 * np.pi, 40 * 21.15, 2115])
    whole = np.array([5000, 25 * np.pi, 7600, 20_000])
    result = over(tmp_path, [1e5] * 6, shapes, per="parcel", default=0)
    assert mean(result) * TAKE == approx((1e5 * taken / whole).sum(), rel=1e-6)


TABLE = "class,price\n1,12.5\n2,1500\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TABLE, "utf-8"),
        (TABLE.replace("\n", "\r\n"), "utf-8-sig"),
        (TABLE.replace(",", "\t"), "utf-16"),
        (TABLE.replace("\n", "\r"), "utf-16-le"),
        ("Código;Precio (€/m2)\n1;12,50 €\n2;1.500 €\n;\n", "cp1252"),
        ("sep=;\n1;12,5\n\n2;1500", "utf-8"),
        ('Prices, 2024\t\t\n\nname\tPrice\tClass\n"a\tb"\t12,5\t1\nc\t1500\t2\n', "utf-8"),
        ('"1","12,5"\n"2", "1500"\n', "utf-8"),
    ],
)
def test_a_class_raster_with_a_table_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "prices.csv").write_bytes(text.encode(encoding))
    classes = write_raster(tmp_path / "use.tif", lambda points: 1.0 + (points.real > 900))
    result = price(tmp_path, road(), land_price={"layer": classes, "table": "prices.csv"})
    assert mean(result) == approx(0.9 * 12.5 + 0.1 * 1500, rel=0.01)
    assert result.alternatives[0].quantities.land_at_default == 0


@pytest.mark.parametrize(
    "text",
    [
        "class,price\n1,12,5\n2,7\n",
        "1,12,5\n2,7,5\n",
        "a;b;c\n1;2;3\n",
        "",
        '1,"2\n',
        "price,use\n5,1\n",
    ],
)
def test_a_table_whose_columns_are_not_clear(tmp_path, text):
    (tmp_path / "prices.csv").write_text(text)
    with pytest.raises(InputError, match=r"prices\.csv is not clearly a price table"):
        over(tmp_path, [1, 2], table="prices.csv")
