"""Starts the real QGIS desktop on a virtual screen, with the plugin in a fresh profile."""

import os
import shutil
import signal
import subprocess
import sysconfig
from pathlib import Path

ROOT = Path(__file__).parents[2]
PLUGIN = "roads-clone"  # Not the package's own name, which the plugin must not rely on.

_SETTINGS = f"""
[PythonPlugins]
{PLUGIN}=true
[qgis]
checkVersion=false
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
projections\\promptWhenMultipleTransformsExist=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
NewsFeed\\httpfeedqgisorg\\disabled=true
"""

# QGIS runs this before its event loop, and would ask questions on an ordinary exit.
_START = """
import os, runpy, sys, traceback
from qgis.PyQt.QtCore import QTimer

def main():
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    sys.path += {paths!r}
    sys.argv = {arguments!r}
    status = 1
    try:
        runpy.run_path(sys.argv[0], run_name="__main__")
        status = 0
    except SystemExit as exit:
        status = int(exit.code or 0)
    except BaseException:
        traceback.print_exc()
    finally:
        sys.stdout.flush()
        os._exit(status)

QTimer.singleShot(0, main)
"""


def run_in_qgis(script, arguments, folder, screen="1366x768"):
    """Runs a Python script inside QGIS, and returns its exit status and all that it printed."""
    profile = folder / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / PLUGIN).symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(_SETTINGS)
    (folder / "tmp").mkdir()
    start = folder / "start.py"
    paths = [sysconfig.get_path("purelib"), str(Path(__file__).parent)]
    start.write_text(_START.format(paths=paths, arguments=[*map(str, (script, *arguments))]))
    command = ["xvfb-run", "-a", "-s", f"-screen 0 {screen}x24 -dpi 96", "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", folder, "--code", start]
    environment = {
        **os.environ,
        # QGIS takes its standard library from the first Python on the path.
        "PATH": os.pathsep.join([str(Path(shutil.which("qgis")).parent), os.environ["PATH"]]),
        "QT_QPA_PLATFORM": "xcb",
        "LC_ALL": "C.UTF-8",
        "TMPDIR": str(folder / "tmp"),
    }
    with subprocess.Popen(
        command,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    ) as qgis:
        try:
            output = qgis.communicate(timeout=600)[0]
        except BaseException:
            os.killpg(qgis.pid, signal.SIGTERM)
            raise
    return qgis.returncode, output
