"""LandXML as other programs write it, and as it may be spoilt."""

import re

import numpy as np
import pytest
from made_sites import CRS, ORIGIN, level, said, scenario_keys, spatial_reference, write_raster
from osgeo import osr
from pytest import approx
from scipy.spatial import cKDTree

from corridor_designer import api
from corridor_designer.core.fitting.elements import fit_note, points_along
from corridor_designer.core.fitting.fit import axis_of
from corridor_designer.core.geometry.batch import xy

APLITOP = ["UT-Alignment-Aplitop-1.xml", "Alignment-Aplitop-2.XML"]
METRIC, SYSTEM = '<Metric linearUnit="meter"/>', '<CoordinateSystem epsgCode="25829"/>'
LEVEL = "<PVI>0 100</PVI><PVI>1000 110</PVI>"


def points(**named):
    places = {tag: ORIGIN + point for tag, point in named.items()}
    return "".join(f"<{tag}>{at.imag:.4f} {at.real:.4f}</{tag}>" for tag, at in places.items())


def straight(start, end):
    return f"<Line>{points(Start=start, End=end)}</Line>"


def arc(start, centre, end):
    return f'<Curve rot="ccw">{points(Start=start, Center=centre, End=end)}</Curve>'


def document(plan=None, profile=LEVEL, units=METRIC, system=SYSTEM, start=0):
    profile = profile and f'<Profile><ProfAlign name="P">{profile}</ProfAlign></Profile>'
    return (
        f'<LandXML><Units>{units}</Units>{system}<Alignments><Alignment name="Vía" '
        f'staStart="{start}"><CoordGeom>{plan or straight(0, 1000)}</CoordGeom>{profile}'
        "</Alignment></Alignments></LandXML>"
    )


@pytest.fixture
def read(tmp_path):
    def written_and_read(text, crs=None, encoding="utf-8"):
        (tmp_path / "in.xml").write_bytes(text.encode(encoding))
        return api.read_designs(tmp_path / "in.xml", crs)

    return written_and_read


def heights(designs, *stations):
    return designs.named[0][1].vertical.at(np.array(stations, float))[0]


@pytest.mark.parametrize("name", APLITOP)
def test_the_nearest_fit_strays_as_far_as_its_note_says(reference, name):
    designs = api.read_designs(reference / "exchange" / name, "EPSG:25830")
    design = designs.named[0][1]
    fit = cKDTree(xy(axis_of(design.nearest_fit(), 0.05)[1]))
    deviation = fit.query(xy(points_along(design.horizontal.parts, 0.5)[1]))[0].max()
    reported = re.search(r"up to ([\d.]+) m in plan", str(fit_note("It", design)))
    assert float(reported[1]) == approx(deviation, abs=0.01) and deviation < 0.5
    assert designs.without_profile == ({0} if name == APLITOP[1] else set())


def test_a_curve_that_we_can_hold_stays_exact_among_those_that_are_fitted(reference):
    last = (
        api.read_designs(reference / "exchange" / APLITOP[0], "EPSG:25830").named[0][1].curves[-1]
    )
    assert (last.radius, last.clothoid) == approx((60, 41.666667), abs=1e-4)


def test_a_loop_and_a_compound_of_arcs_are_held_exactly(read):
    plan = (
        straight(0, 300)
        + arc(300, 300 + 100j, 200 + 100j)
        + arc(200 + 100j, 500 + 100j, 500 - 200j)
    )
    designs = read(document(plan + straight(500 - 200j, 900 - 200j), profile=""))
    assert [curve.radius for curve in designs.named[0][1].curves] == approx([100, 100, 300])
    assert [curve.radius for curve in designs.named[0][1].horizontal.curves] == approx([100, 300])
    assert designs.named[0][1].length == approx(700 + 300 * np.pi)
    assert "as it stands" in said(designs)


def test_a_corner_with_no_curve_is_kept_and_reported(read):
    designs = read(document(straight(0, 500) + straight(500, 900 + 300j)))
    assert abs(designs.named[0][1].plan.vertices[0, 1:-1] - ORIGIN - 500) == approx([0], abs=0.01)
    assert "36.870°, at station 0+500" in said(designs)


def test_an_unequal_parabola_is_held_exactly(read):
    curve = '<UnsymParaCurve lengthIn="100" lengthOut="300">500 120</UnsymParaCurve>'
    designs = read(document(profile=f"<PVI>0 100</PVI>{curve}<PVI>1000 110</PVI>"))
    drop = 0.06 * 100 * 300 / (2 * 400)
    expected = [116, 118 - drop / 4, 120 - drop, 117 - drop / 4, 114]
    assert heights(designs, 400, 450, 500, 650, 800) == approx(expected)


def test_a_circular_vertical_curve_is_held_exactly(read):
    curve = '<CircCurve length="400" radius="-2000">500 150</CircCurve>'
    designs = read(document(profile=f"<PVI>0 100</PVI>{curve}<PVI>1000 100</PVI>"))
    assert heights(designs, 500) == approx([150 - 2000 * (np.hypot(1, 0.1) - 1)], abs=1e-9)


def test_a_profile_is_cut_or_carried_on_to_the_ends_from_any_first_station(read):
    profile = '<PVI>4500 80</PVI><ParaCurve length="400">5000 100</ParaCurve><PVI>5900 100</PVI>'
    designs = read(document(profile=profile, start=5000))
    assert heights(designs, 0, 100, 1000) == approx([98, 99.5, 100])
    assert "runs only from 5+000 to 5+900" in said(designs)


def test_a_missing_profile_is_optimised(read, tmp_path):
    keys = scenario_keys(tmp_path, lambda points: 100 + points.real / 50, effort="quick")
    result = api.price(api.parse_scenario(keys), read(document(profile="")))
    (priced,) = result.alternatives
    assert (priced.design.start[2], priced.design.end[2]) == approx((100, 120))
    assert priced.broken == () and "gives no profile" in said(result)


@pytest.mark.parametrize("unit", ["USSurveyFoot", "foot"])
def test_feet_on_a_state_plane_land_in_the_right_place(read, tmp_path, unit):
    plan = "<Line><Start>740000 2100000</Start><End>740000 2101000</End></Line>"
    units, system = f'<Imperial linearUnit="{unit}"/>', '<CoordinateSystem epsgCode="2264"/>'
    designs = read(document(plan, LEVEL, units, system))
    design = designs.named[0][1]
    back = osr.CoordinateTransformation(*map(spatial_reference, (designs.crs, "EPSG:2264")))
    assert back.TransformPoint(*design.start[:2])[:2] == approx((2_100_000, 740_000), abs=0.001)
    assert (design.length, design.end[2]) == approx((304.8006, 33.528), abs=0.001)

    x, y = design.start[0] - ORIGIN.real, design.start[1] - ORIGIN.imag
    extent = (x - 500, y - 500, x + 900, y + 500)
    dem = write_raster(tmp_path / "nc.tif", level(31), extent, crs="EPSG:32119")
    result = api.price(api.parse_scenario(scenario_keys(tmp_path, dem=dem)), designs)
    assert result.alternatives[0].survey.ground == approx(31)
    again = api.read_designs(api.write_outputs(result, tmp_path, ["landxml"])["landxml"])
    assert again.crs == designs.crs and again.named[0][1].start == approx(design.start)


@pytest.mark.parametrize("system", ["", '<CoordinateSystem epsgCode="0" name="Site grid"/>'])
def test_a_missing_crs_is_asked_for(read, system):
    with pytest.raises(api.MissingCrsError):
        read(document(system=system))
    assert read(document(system=system), CRS).crs == CRS


def test_a_given_crs_wins_and_is_noted(read):
    designs = read(document(), "EPSG:25830")
    assert designs.crs == "EPSG:25830" and "as asked" in said(designs)


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "gb18030", "utf-7"]
)
def test_any_encoding_is_read_and_entities_are_refused_in_it(read, encoding):
    head = f'<?xml version="1.0" encoding="{encoding}"?>'
    text = document().replace("í", "&#237;" if encoding == "utf-7" else "í")
    assert read(head + text, encoding=encoding).named[0][0] == "Vía"
    for entity in ('e "text"', 'e SYSTEM "other.xml"', '% e "text"'):
        with pytest.raises(api.InputError, match="declares XML entities"):
            read(f"{head}<!DOCTYPE LandXML [<!ENTITY {entity}>]>{text}", encoding=encoding)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (document()[:-30], "not valid XML"),
        ('<?xml version="1.0" encoding="zlib"?>' + document(), "not valid XML"),
        ("<kml/>", "not LandXML"),
        ("<LandXML/>", "0 alignments"),
        (document(units='<Metric linearUnit="rod"/>'), 'unknown unit "rod"'),
        (document(system='<CoordinateSystem epsgCode="4326"/>'), "not a map grid"),
        (document(straight(0, 400) + straight(410, 1000)), "starts 10.00 m from the end"),
        (document(arc(0, 100j, 120 + 100j)), "20.00 m from the point that its dimensions give"),
        (document(straight(0, 1e7)), "too long"),
        (document("<Chain>1 2</Chain>"), "not a line, a curve or a spiral"),
        (document(profile="<PVI>0 nan</PVI><PVI>1000 1</PVI>"), '"nan" in place of a number'),
        (document(profile="<PVI>1000 1</PVI><PVI>0 1</PVI>"), "out of order"),
        (document(start=5000), "covers less than half"),
    ],
    ids=lambda value: "" if "<" in value else value,
)
def test_a_spoilt_file_gets_one_sentence(read, text, complaint):
    with pytest.raises(api.InputError, match=complaint):
        read(text)
