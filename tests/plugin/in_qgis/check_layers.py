"""The result's layers in the legend and on the map."""

import shutil
import sys
from importlib import import_module

import numpy as np
import pytest
from desktop import PLUGIN
from made_files import ORIGIN
from qgis.core import (
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont

PIXELS = 900


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    import_module(f"{PLUGIN}.api")
    for name in [name for name in sys.modules if name.partition(".")[0] == PLUGIN]:
        # The same modules, and not second copies, by the name that `made_result` knows.
        sys.modules.setdefault(name.replace(PLUGIN, "corridor_designer", 1), sys.modules[name])
    made, folder = import_module("made_result"), tmp_path_factory.mktemp("site")
    return made.api.write_outputs(made.full_result(folder), folder / "run", ["gpkg"])["gpkg"]


@pytest.fixture(scope="module")
def drained(path, tmp_path_factory):
    made, folder = import_module("made_result"), tmp_path_factory.mktemp("valley")
    return made.api.write_outputs(made.drained_result(folder), folder / "run", ["gpkg"])["gpkg"]


@pytest.fixture
def legend(project, path):
    module = import_module(f"{PLUGIN}.ui.result_layers")
    list(module.adding_run(project, path, 1, [("Straight", "#0072b2"), ("Bent", "#d55e00")]))
    module.show_run(project, path)
    yield module
    project.clear()


def rendered(layers, scale, centre=ORIGIN + 500):
    """The map's pixels, and the texts of its labels."""
    settings, half = QgsMapSettings(), scale * PIXELS * 0.0254 / 96 / 2
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(PIXELS, PIXELS))
    settings.setOutputDpi(96)
    x, y = centre.real, centre.imag
    settings.setExtent(QgsRectangle(x - half, y - half, x + half, y + half))
    context = settings.expressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image, results = job.renderedImage(), job.takeLabelingResults()
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    return pixels, {one.labelText.strip() for one in results.labelsWithinRect(settings.extent())}


def opened(path, table, styled=True):
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=styled)
    return QgsVectorLayer(f"{path}|layername={table}", table, "ogr", options)


def test_the_file_opens_drawn_as_the_plugin_draws_it(path, drained):
    """If this fails after a change of style, run scripts/styles."""
    styles = import_module(f"{PLUGIN}.ui.styles")
    for table in styles.STYLES:
        file = drained if table in ("openings", "channels", "catchments") else path
        stored, live = opened(file, table), opened(file, table, styled=False)
        styles.style_layer(live, table)
        centre = complex(*live.extent().center())
        (pixels, texts), (live_pixels, live_texts) = (
            rendered([one], 4500, centre) for one in (stored, live)
        )
        assert len(np.unique(pixels)) > 1, table
        assert texts == live_texts, table
        assert np.array_equal(pixels, live_pixels), table
        for labelled in (one for one in (stored, live) if one.labeling()):
            text = labelled.labeling().settings().format()  # A named font would be downloaded.
            assert not text.families() and text.font().family() == QFont().family(), table


def test_culverts_are_labelled_and_catchments_start_unticked(legend, project, drained):
    list(legend.adding_run(project, drained, 2, [("Straight", "#0072b2")]))
    nodes = {node.name(): node for node in legend.group_of(project, drained, 1).findLayers()}
    assert [name for name in nodes if not nodes[name].itemVisibilityChecked()] == ["Catchments"]
    assert rendered([nodes["Openings for water"].layer()], 5000)[1] == {"Culvert 1.50 m × 1.50 m"}


def test_each_road_of_a_shared_layer_has_its_own_colour(path):
    pixels, texts = rendered([opened(path, "axis")], 5000)
    assert all((pixels == QColor(colour).rgb()).sum() > 999 for colour in ("#0072b2", "#d55e00"))
    assert texts == {"Straight", "Bent"}


def test_labels_thin_out_with_scale(legend, project, path):
    layers = [legend.layers_of(project, path, table, 2)[0] for table in ("stations", "elements")]
    close, middle, far = (rendered(layers, scale)[1] for scale in (5000, 15_000, 40_000))
    assert close >= {f"0+{metres}" for metres in range(100, 1000, 100)}
    assert (middle, far) == ({"0+500", "1+000", "R 300 m"}, {"1+000"})


def test_a_road_has_only_the_layers_that_hold_something(legend, project, path):
    straight, bent = (
        {node.name(): node.layer() for node in legend.group_of(project, path, number).findLayers()}
        for number in (1, 2)
    )
    assert all(layer.featureCount() for layer in (*straight.values(), *bent.values()))
    assert set(straight) - set(bent) == {"Structures"}


def test_a_renamed_road_is_renamed_on_the_map(legend, project, path):
    legend.rename_alternative(project, path, 2, "By the mill")
    assert legend.group_of(project, path, 2).name() == "By the mill"
    assert rendered(legend.layers_of(project, path, "axis"), 5000)[1] == {"Straight", "By the mill"}
    (labels,) = legend.layers_of(project, path, "profile_labels", 2)
    texts = rendered([labels], 6000, complex(*labels.extent().center()))[1]
    assert any(text.startswith("By the mill: profile") for text in texts)


def test_a_moved_projects_roads_are_found_and_removed_one_by_one(legend, project, path, tmp_path):
    project.write(str(path.with_name("study.qgs")))
    project.clear()
    moved = shutil.copytree(path.parent, tmp_path / "moved") / path.name
    project.read(str(moved.with_name("study.qgs")))
    legend.remove_layers(project, moved, 1)
    assert [group.name() for group in legend.group_of(project, moved).children()] == ["Bent"]
    legend.remove_layers(project, moved, 2)
    assert not project.mapLayers()
    assert not project.layerTreeRoot().children()
