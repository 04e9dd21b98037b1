"""Fixtures for the checks that `test_desktop.py` runs inside QGIS."""

import sys

import pytest


def pytest_configure(config):
    """A deprecated call of ours is an error, on whichever QGIS knows it to be one."""
    from desktop import PLUGIN

    config.addinivalue_line("filterwarnings", rf"error::DeprecationWarning:{PLUGIN}\.")


@pytest.fixture
def project():
    from qgis.core import QgsProject

    return QgsProject.instance()


@pytest.fixture
def dock():
    """The dock of a freshly started plugin, in an empty project: quick effort, no structures."""
    yield from _fresh_dock()


@pytest.fixture(scope="module")
def shared_dock():
    """The same for a whole file, which saves some seconds a test."""
    yield from _fresh_dock()


@pytest.fixture(scope="module")
def unrendered():
    """The map draws its layers only for `labels_on_the_map`. Its items and tools work as ever."""
    from qgis.utils import iface

    iface.mapCanvas().setRenderFlag(False)
    yield
    iface.mapCanvas().setRenderFlag(True)


def _fresh_dock():
    import planner
    import qgis.utils
    from desktop import PLUGIN
    from qgis.core import QgsProject, QgsSettings

    uncaught, usual_hook = [], sys.excepthook
    sys.excepthook = lambda kind, error, trace: uncaught.append(error)
    planner.fill_screen()
    qgis.utils.iface.mapCanvas().setPreviewJobsEnabled(False)  # Eight more maps, out of sight.
    assert PLUGIN in qgis.utils.plugins or (
        qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)
    )
    dock = planner.open_dock()
    planner.choose(dock.inputs.search.effort, "quick")
    dock.inputs.structures.kinds.restore([])
    yield dock
    planner.module("ui.formatter").UNITS.use_us(False)
    _stop(PLUGIN)
    QgsSettings().remove("corridor_designer")
    QgsProject.instance().clear()
    planner.pause()
    sys.excepthook = usual_hook
    assert not uncaught


def _stop(plugin):
    """As `unloadPlugin`, but it keeps the modules, which take half a second to import again."""
    import qgis.utils

    if plugin in qgis.utils.plugins:
        qgis.utils.plugins.pop(plugin).unload()
        qgis.utils.active_plugins.remove(plugin)


@pytest.fixture
def example(dock):
    import planner

    planner.load_example(dock)
    return dock


@pytest.fixture
def priced(example):
    """The example with one run, of the made roads "Straight" and "Round"."""
    import made_runs

    made_runs.price_designs(example)
    return example
