"""The manual's links lead somewhere, and its examples work as they are printed."""

import json
import re
import runpy
import shlex
from pathlib import Path

import made_files as made
import pytest

from corridor_designer import api, cli
from corridor_designer.core.model.result import Result
from corridor_designer.core.read.preset_file import named_preset
from corridor_designer.core.read.scenario_file import SCENARIO_KEYS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
REFERENCE = ROOT / "docs" / "reference"
FENCED = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
OUR_COMMAND = r"corridor-designer|\S*python3? -m corridor_designer"


def text_of(page):
    return page.read_text("utf-8")


def prose(page):
    return FENCED.sub("", text_of(page))


def links(page):
    """The file and the anchor of each link and picture that stays in the repository."""
    for target in re.findall(r"\]\(([^)]+)\)", re.sub(r"`[^`\n]*`", "", prose(page))):
        if not re.match(r"\w+:", target):
            path, _, anchor = target.partition("#")
            yield (page.parent / path).resolve() if path else page.resolve(), anchor


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", one.lower()).replace(" ", "-") for one in headings}


def examples(find):
    found = [
        pytest.param(one, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, one in enumerate(find(text_of(page)), 1)
    ]
    assert found
    return pytest.mark.parametrize("example", found)


def blocks(language):
    return examples(lambda text: [code for kind, code in FENCED.findall(text) if kind == language])


def commands(start):
    line = re.compile(rf"^    ((?:{start}).*)", re.MULTILINE)
    return examples(lambda text: line.findall(text.replace("\\\n", "")))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_every_link_anchor_and_picture_resolves(page):
    dead = [
        (file, anchor)
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert not dead


def test_the_help_button_opens_pages_that_are_there():
    pages = re.findall(r'"(docs/\w+\.md)#?([\w-]*)"', text_of(ROOT / "ui" / "dock.py"))
    assert pages
    for path, anchor in pages:
        assert anchor in {"", *anchors(ROOT / path)}


def test_the_page_of_keys_is_current():
    script = runpy.run_path(str(ROOT / "scripts" / "keys"))
    assert text_of(script["PAGE"]) == script["page"]("corridor_designer"), "run scripts/keys"


def test_the_scenarios_table_has_the_keys_that_are_read():
    cells = re.findall(r"^\| (`[^|]*)\|", text_of(REFERENCE / "scenario.md"), re.MULTILINE)
    assert sorted(re.findall(r"\w+", " ".join(cells))) == sorted(SCENARIO_KEYS)


def test_an_index_lists_every_page_and_every_picture_is_shown():
    listed = {file for index in (ROOT, REFERENCE) for file, _ in links(index / "README.md")}
    assert {page.resolve() for page in PAGES[1:]} <= listed
    linked = {file for page in PAGES for file, _ in links(page)}
    assert {picture.resolve() for picture in ROOT.glob("docs/images/*")} <= linked


@pytest.fixture
def study(tmp_path, monkeypatch):
    """The working folder, with a short road on level ground and a line drawn between its ends."""
    monkeypatch.chdir(tmp_path)
    made.write_raster(tmp_path / "dem.tif", made.level(100), (-200, -200, 700, 200))
    made.write_layer(tmp_path / "idea.gpkg", [made.drawn("LINESTRING ({}, {})", 0j, 500)])
    ends = {"start": made.coordinates(0j), "end": made.coordinates(500 + 0j)}
    keys = {"dem": "dem.tif", **ends, "preset": "track", "effort": "quick", "alternatives": 1}
    (tmp_path / "scenario.json").write_text(json.dumps(keys))
    return keys


@blocks("json")
def test_a_scenario_a_preset_or_a_part_of_one_is_read(example, study):
    Path("prices.csv").write_text("class,price\n1,2\n")
    if '"base"' in example:
        Path("preset.json").write_text(example)
        assert named_preset("preset.json").description == json.loads(example)["description"]
    elif example.startswith("{"):
        assert not api.parse_scenario(json.loads(example)).notes
    else:
        # Lines that no comma joins are so many ways to give one key.
        for part in re.split(r'(?<!,)\n(?=")', example):
            assert not api.parse_scenario({**study, **json.loads(f"{{{part}}}")}).notes


@blocks("python")
def test_the_python_runs(example, study):
    names = {}
    exec(example, names)
    results = [one for one in names.values() if isinstance(one, Result)]
    assert results
    for result in results:
        assert result.alternatives[0].length == pytest.approx(500, rel=0.01)


@commands(OUR_COMMAND)
def test_a_command_is_accepted(example, study, capsys):
    """It gets as far as the scenario, which is not there."""
    Path("scenario.json").unlink()
    always, _, choices = re.sub(OUR_COMMAND, "", example).strip(" ]").partition("[")
    for choice in choices.replace("METRES", "50").split("|"):
        words = shlex.split(f"{always} {choice}", comments=True)
        assert cli.main(words) == cli.BAD_INPUT
        assert f"{Path(words[1]).name} does not exist" in capsys.readouterr().err


@commands(r"(?:sudo |\S*python3? )?(?:scripts|benchmarks)/")
def test_a_script_exists_and_has_the_options(example):
    words = shlex.split(re.sub(r"[\[\]]", "", example), comments=True)
    script = text_of(ROOT / next(one for one in words if re.match("scripts/|benchmarks/", one)))
    options = [word[2:] for word in words if word.startswith("--")]
    assert all(re.search(rf'"(--)?{option}"', script) for option in options)
