"""The code keeps to what Qt 6 and the QGIS built on it offer. `qt6_names.py` does the looking."""

import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from desktop import ROOT

pytestmark = pytest.mark.skipif(
    not (find_spec("PyQt6") and find_spec("qgis")),
    reason="needs qgis and PyQt6; scripts/setup installs them",
)


def faults(files):
    """Qt 5 and Qt 6 cannot share a process."""
    command = [sys.executable, Path(__file__).with_name("qt6_names.py")]
    return [
        fault
        for library in ("qt", "qgis")
        for fault in subprocess.check_output([*command, library, *files], text=True).splitlines()
    ]


def test_every_name_in_the_plugin_is_one_that_qt6_has():
    assert faults([ROOT / "plugin.py", *(ROOT / "ui").rglob("*.py")]) == []


def test_the_habits_of_qt5_are_found(tmp_path):
    lines = {
        "from qgis.core import Qgis, QgsTask, QgsWkbTypes": False,
        "from qgis.PyQt.QtCore import Qt, QVariant": False,
        "from qgis.PyQt.QtWidgets import QAction, QDialog": False,
        "from qgis.PyQt.QtCore import QRegExp": True,
        "from PyQt5.QtCore import QTimer": True,
        "Qt.AlignLeft": True,
        "Qt.AlignmentFlag.AlignLeft": False,
        "Qt.MouseButton.MidButton": True,
        "QgsTask.CanCancel": True,
        "QgsTask.Flag.CanCancel": False,
        "Qgis.Warning": True,
        "QgsWkbTypes.GeometryType.LineGeometry": False,
        "QgsWkbTypes.GeometryType.Lines": True,
        "QVariant.Double": False,
        "dialog.exec_()": True,
        "dialog.exec()": False,
        "self.Accepted": True,
    }
    (tmp_path / "old.py").write_text("\n".join(lines))
    found = {int(fault.split(":")[1]) for fault in faults([tmp_path / "old.py"])}
    assert found == {number for number, bad in enumerate(lines.values(), 1) if bad}
