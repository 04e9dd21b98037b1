"""What the system says of the worker processes."""

import time
from pathlib import Path


def until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def workers_of(parent):
    """The worker processes that a process has, as the system lists them."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            own = int((folder / "stat").read_text().rpartition(")")[2].split()[1]) == parent
            found += [int(folder.name)] * (own and b"serve.py" in (folder / "cmdline").read_bytes())
        except OSError:
            continue
    return found
