"""The catalogue against the source, and the finding of templates. Qt's side is `check_language`."""

import re
import runpy
import subprocess
import sys
from string import Formatter
from xml.etree import ElementTree

import pytest
from desktop import ROOT

Templates = runpy.run_path(str(ROOT / "scripts" / "templates.py"))["Templates"]
SPANISH = "corridor_designer_es.ts"
READERS_OF_FILES = "core/read/"
"""They speak to someone who has written a file, and must find the key in it."""
ONLY_FROM_A_FILE = (
    "which has no",  # The dock asks only for what suits a layer,
    'Set "sublayer"',  # and names its table,
    'Set "crs" to EPSG:4326',  # and the CRS of its points.
    'Check their "crs"',
    'the columns "class" and "price"',  # These are no keys, but words of the user's own data.
    'not "absolute"',
)


def read(folder):
    messages = ElementTree.parse(folder / SPANISH).iter("message")
    return {one.findtext("source"): one.findtext("translation") for one in messages}


@pytest.fixture(scope="module")
def templates():
    return Templates(ROOT)


@pytest.fixture(scope="module")
def spanish():
    return read(ROOT / "resources" / "i18n")


def test_nothing_is_untranslated_or_stale(templates, spanish):
    mend = "run scripts/translations"
    assert not templates.lost
    assert [one for one in templates.found if not spanish.get(one)] == [], mend
    assert [one for one in spanish if one not in templates.found] == [], mend


def test_no_message_that_the_dock_can_show_spells_out_a_key(templates):
    """Such a message takes a `Key` as a value, which the dock shows by its label."""
    readers = "".join(file.read_text("utf-8") for file in (ROOT / "core" / "read").glob("*.py"))
    keys = set(re.findall(r'"([a-z_]+)"', readers))
    assert {"max_length", "buffer", "nodata"} <= keys

    def spells_a_key(template):
        words = re.sub(r"{\w+}|\w+\(.*?\)", "", template)  # Less values and QGIS expressions.
        return re.search("[a-z]_[a-z]", words) or keys & set(re.findall(r'"(\w+)"', words))

    spelt = [
        template
        for template, file in templates.found.items()
        if spells_a_key(template) and not file.startswith(READERS_OF_FILES)
    ]
    assert [one for one in spelt if not any(words in one for words in ONLY_FROM_A_FILE)] == []
    assert [words for words in ONLY_FROM_A_FILE if not any(words in one for one in spelt)] == []


def test_placeholders_agree(spanish):
    def placeholders(text):
        return {part[1:] for part in Formatter().parse(text) if part[1] is not None}

    assert [a for a, b in spanish.items() if b and placeholders(a) != placeholders(b)] == []


def test_templates_are_followed_through_helpers_classes_and_constants(tmp_path):
    (tmp_path / "a.py").write_text(
        """
FAR = "Constant"
class Fault(Exception):
    def __init__(self, template): self.message = Message(template)
class Slip(Fault): pass
class Gap(Slip):
    def __init__(self, name): super().__init__("Gap in {name}", name=name)
class Notes:
    def add(self, template): Message(template)
def field(key, label, tip="Usual tip"): return Message(label), Message(tip)
keyed = partial(field, "key")
def work(notes, seen, formatter, row):
    chosen = "One" if row else FAR
    notes.add(chosen), seen.add(row), formatter.say("As it stands")
    field("key", "Label", tip="Tip"), keyed("Partial"), Gap("file.xml")
    Message("{a}: {b}"), Message(f"Glued {row}")
    raise Slip("Two " "lines")
"""
    )
    templates = Templates(tmp_path)
    assert {*templates.found} == {
        *("Constant", "Gap in {name}", "One", "Label", "Tip", "Usual tip", "Partial", "Two lines")
    }
    assert templates.lost == {"a.py:16: f'Glued {row}'"}


def test_the_script_keeps_adds_and_drops(tmp_path):
    def update(*more):
        command = [sys.executable, ROOT / "scripts" / "translations", "--folder", tmp_path, *more]
        return subprocess.run(command, capture_output=True, text=True, check=True)

    message = "<message><source>{}</source><translation>{}</translation></message>"
    old = message.format("Land", "Suelo") + message.format("No such text", "Nada")
    (tmp_path / SPANISH).write_text(f"<TS><context>{old}</context></TS>")
    keys = {line[9:]: line[:8] for line in update().stdout.splitlines()}
    (tmp_path / "list").write_text(
        f"{keys['Cut']} Desmonte\n{keys['Pair {name}']} Par {{nombre}}\n"
    )
    assert "placeholders differ" in update("--add", tmp_path / "list").stderr
    assert {a: b for a, b in read(tmp_path).items() if b} == {"Land": "Suelo", "Cut": "Desmonte"}
