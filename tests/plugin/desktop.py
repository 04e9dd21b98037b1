"""Starts the real QGIS desktop on a virtual screen, with the plugin in a fresh profile."""

import os
import shutil
import subprocess
import sysconfig
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]
PLUGIN = "roads-clone"  # Not the package's own name, which the plugin must not rely on.

# Nothing is fetched: no version check, news, plugin list or font. Of QGIS's own plugins, only
# Processing is loaded.
SETTINGS = f"""
[PythonPlugins]
{PLUGIN}=true
MetaSearch=false
db_manager=false
grassprovider=false
otbprovider=false
sagaprovider=false
[qgis]
checkVersion=false
[fonts]
downloadMissingFonts=false
[plugin-manager]
automatically-check-for-updates=false
[app]
plugin_installer\\checkOnStart=false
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


def run_in_qgis(script, arguments, folder, screen="1366x768", **variables):
    """Runs a Python script inside QGIS, and returns its exit status and all that it printed.

    The profile is kept in `folder`, so a second call with the same one is a restart of QGIS.
    """
    _make_profile(folder / "profiles" / "default")
    (folder / "tmp").mkdir(exist_ok=True)
    start = folder / "start.py"
    paths = [sysconfig.get_path("purelib"), *(str(Path(one).parent) for one in (__file__, script))]
    start.write_text(_START.format(paths=paths, arguments=[*map(str, (script, *arguments))]))
    qgis = Path(shutil.which("qgis"))
    command = [qgis, "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", start]
    with _virtual_screen(screen) as display:
        environment = {
            **os.environ,
            # QGIS takes its standard library from the first Python on the path.
            "PATH": os.pathsep.join([str(qgis.parent), os.environ["PATH"]]),
            "DISPLAY": display,
            "QT_QPA_PLATFORM": "xcb",
            "LC_ALL": "C.UTF-8",
            "TMPDIR": str(folder / "tmp"),
            **variables,
        }
        output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        with _process(command, env=environment, **output) as desktop:
            printed = desktop.communicate(timeout=600)[0]
    return desktop.returncode, printed


def _make_profile(profile):
    if not profile.exists():
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / PLUGIN).symlink_to(ROOT)
        (profile / "QGIS").mkdir()
        (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS)


@contextmanager
def _virtual_screen(size):
    """The server picks its own number: `xvfb-run -a` may give two starts at once the same."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", f"{size}x24", "-dpi", "96"]
    command += ["-nolisten", "tcp", "-noreset"]
    with _process(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        yield f":{int(server.stdout.readline())}"


@contextmanager
def _process(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()
