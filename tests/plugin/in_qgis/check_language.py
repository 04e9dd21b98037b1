"""Translation, the manual's window, and what the plugin takes away when it is unloaded."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
import qgis.utils
from desktop import PLUGIN, ROOT
from planner import click, module, pause
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QPoint, QUrl
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtWidgets import QAction, QMainWindow


def design_title():
    found = QgsApplication.processingRegistry().algorithmById("corridor_designer:design")
    return found and found.displayName()


def test_qgis_gives_the_language_and_unloading_takes_all_away():
    def reload(locale):
        qgis.utils.unloadPlugin(PLUGIN)
        pause()
        assert design_title() is None
        assert QgsApplication.translate("CorridorDesigner", "Land") == "Land"
        assert not qgis.utils.iface.mainWindow().findChild(QMainWindow, "corridor_designer_manual")
        QgsSettings().setValue("locale/userLocale", locale)
        assert qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)

    reload("es_MX")
    assert design_title() == "Proyectar una carretera"
    assert (
        module("ui.formatter").formatter().say(module("core.cost.terms").COST_LABELS["cut"])
        == "Desmonte"
    )
    module("ui.help").open_help()
    reload("de")
    assert design_title() == "Design a road"


def test_qt_gives_every_translation_in_the_catalogue():
    translation = module("ui.translation")
    messages = ElementTree.parse(translation.CATALOGUES / "corridor_designer_es.ts").iter("message")
    spanish = {one.findtext("source"): one.findtext("translation") for one in messages}
    installed = translation.Translation("es")
    given = {source: translation.translate(source) for source in spanish}
    installed.remove()
    assert given == {source: text or source for source, text in spanish.items()}


def test_a_faulty_translation_falls_back_to_english(tmp_path, monkeypatch):
    faulty = {
        "A {x}": "{y}",
        "B {x}": "sin valor",
        "C {x}": "{x",
        "D {x}": "{x.a}",
        "E {x}": "{x:d}",
    }
    message = "<message><source>{}</source><translation>{}</translation></message>"
    whole = "".join(message.format(*pair) for pair in {**faulty, "m² {x}": "{x} ñ"}.items())
    cut_short = "<message><source>F {x}</source><translation>{x} a med"
    (tmp_path / "corridor_designer_es.ts").write_text(f"<TS><context>{whole}{cut_short}", "utf-8")
    monkeypatch.setattr(module("ui.translation"), "CATALOGUES", tmp_path)
    installed = module("ui.translation").Translation("es")
    said = [module("ui.formatter").say(one, x="1") for one in (*faulty, "F {x}", "m² {x}")]
    installed.remove()
    assert said == ["A 1", "B 1", "C 1", "D 1", "E 1", "F 1", "1 ñ"]


def test_a_link_in_the_manual_is_followed_by_a_click_and_back_again():
    manual = module("ui.help").open_help("docs/install.md")
    page = manual.page
    link = page.document().find("the Python API")
    link.setPosition(link.selectionStart() + 2)
    page.setTextCursor(link)
    click(page.viewport(), page.cursorRect().center() + QPoint(2, 0))
    assert page.url.fileName() == "python.md"
    manual.back.trigger()
    assert page.url.fileName() == "install.md"
    next(one for one in manual.findChildren(QAction) if one.text() == "Contents").trigger()
    assert page.url.fileName() == "README.md" and page.verticalScrollBar().value() > 0
    manual.close()


@pytest.mark.parametrize(
    "file", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda f: f.name
)
def test_every_picture_table_and_link_of_the_manual_works(file):
    text, page = file.read_text("utf-8"), module("ui.help").Page()
    here = QUrl.fromLocalFile(str(file))
    page.show_file(here)
    assert page.toHtml().count("<table") >= len(re.findall(r"^ *\|[-| :]+\|$", text, re.MULTILINE))
    for is_picture, link in re.findall(r"(!?)\[[^]]*\]\((?!https?:)([^)]+)\)", text):
        target = here.resolved(QUrl(link))
        assert Path(target.toLocalFile()).exists(), link
        page.show_file(target if target.fragment() else here)
        if is_picture:
            assert (
                page.document()
                .resource(QTextDocument.ResourceType.ImageResource, QUrl(link))
                .width()
            )
        elif target.fragment():
            assert page.heading(target.fragment()) is not None, link
