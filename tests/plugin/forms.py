"""Works the dock's input forms as a planner does, on ground that is made for it."""

import made_files as made
import qgis.utils
from desktop import PLUGIN
from planner import choose, click, pause
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedPointXY,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QListView
from qgis.utils import iface

CRS = QgsCoordinateReferenceSystem(made.CRS)


def on_map(place, crs=made.CRS):
    return QgsPointXY(*made.coordinates(place + 0j, crs))


def add_dem(path, surface):
    project = QgsProject.instance()
    dem = project.addMapLayer(QgsRasterLayer(made.write_raster(path, surface), "DEM"))
    pause()
    project.setCrs(CRS)
    return dem


def show_made_ground(crs=made.CRS):
    pause()  # QGIS gives a project the CRS of its first layer.
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(crs))
    iface.mapCanvas().setExtent(QgsRectangle(on_map(-500 - 500j, crs), on_map(1500 + 500j, crs)))
    pause()


def put(place, where):
    place.set_point(QgsReferencedPointXY(on_map(where), CRS))


def scratch(kind, rows, fields="", name='it\'s "a" ../ñ'):
    """A memory layer. Each row is an OGR geometry and its values."""
    layer = QgsVectorLayer(f"{kind}?crs={made.CRS}{fields}", name, "memory")
    for shape, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape.ExportToIsoWkt() if shape else ""))
        feature.setAttributes(values)
        assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return QgsProject.instance().addMapLayer(layer)


def retype(box, text):
    box.selectAll()
    QTest.keyClicks(box, text)


def enter(box, text):
    retype(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def select(box, value):
    """As from the box's list, which the forms tell apart from their own changes."""
    choose(box, value)
    box.activated.emit(box.currentIndex())


def tick(box):
    click(box, QPoint(8, box.height() // 2))


def fold_of(inputs, field):
    return next(fold for fold in inputs.folds if fold.isAncestorOf(field))


def unfold(inputs, field):
    """Brings a field into view, from whichever section it is in."""
    inputs.sections.reveal(field)
    inputs.refresh_text()
    pause(100)
    return field


def remark(inputs, field):
    """What stands under a field once the forms have caught up."""
    inputs.refresh_text()
    return inputs.remarks.under(field)


def give_file(bar, button, path):
    """Presses a button of a file bar, names a file in its dialog, and returns the outcome."""

    def name_it():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QFileDialog):
            dialog.findChild(QListView, "listView").clearSelection()
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()
        else:
            QTimer.singleShot(30, name_it)

    unfold(qgis.utils.plugins[PLUGIN].dock.inputs, button)
    name_it()
    click(button)
    return bar.outcome.text()
