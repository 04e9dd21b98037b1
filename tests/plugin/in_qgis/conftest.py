"""Fixtures for the checks that `test_desktop.py` runs inside QGIS."""

import sys

import pytest


@pytest.fixture
def project():
    from qgis.core import QgsProject

    return QgsProject.instance()


@pytest.fixture
def dock(project, monkeypatch):
    """The dock of a freshly loaded plugin, in an empty project, set to search quickly."""
    import planner
    import qgis.utils
    from desktop import PLUGIN

    uncaught = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: uncaught.append(error))
    planner.fill_screen()
    assert PLUGIN in qgis.utils.plugins or (
        qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)
    )
    dock = planner.open_dock()
    planner.choose(dock.inputs.search.effort, "quick")
    yield dock
    qgis.utils.unloadPlugin(PLUGIN)
    project.clear()
    planner.pause()
    assert not uncaught


@pytest.fixture
def example(dock):
    import planner

    planner.load_example(dock)
    return dock
