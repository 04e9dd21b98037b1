"""One worker process, as its parent sees it."""

from __future__ import annotations

import os
import subprocess  # It starts only Python, on our own script.  # nosec B404
import sys
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, cast

from . import serve
from .blas import worker_environment

_PACKAGE = __name__.rsplit(".", 3)[0]
_INIT_FILE = Path(__file__).absolute().parents[2] / "__init__.py"


def interpreters() -> list[Path]:
    """The programs that may be this process's Python, the likeliest first."""
    own, prefix = Path(sys.executable or ""), Path(sys.prefix)
    names = "python{}.{}".format(*sys.version_info), "python3", "python.exe", "python"
    # QGIS for macOS keeps its Python beside its own program.
    folders = prefix / "bin", prefix, *((own.parent / "bin", own.parent) if own.name else ())
    found = [own] if own.name.lower().startswith("python") else []
    found += [folder / name for folder in folders for name in names]
    return [path for path in dict.fromkeys(found) if path.is_file()]


class Process:
    """Its methods raise `OSError` or `EOFError` once the worker has ended."""

    def __init__(self, interpreter: Path) -> None:
        self._popen = subprocess.Popen(  # nosec B603
            [interpreter, serve.__file__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, **worker_environment()},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._requests = cast(IO[bytes], self._popen.stdin)
        self._replies = cast(IO[bytes], self._popen.stdout)
        self._held: set[int] = set()

    def prepare(self, modules: Sequence[str]) -> None:
        """Returns once it has proved to be the same Python, and has imported the modules."""
        setup = sys.hexversion, sys.path, _PACKAGE, str(_INIT_FILE), modules
        serve.send(self._requests, serve.pack(setup))
        # A site's start-up files may print before the worker can stop them.
        if not any(line.endswith(serve.READY) for line in self._replies):
            raise EOFError

    def run(self, task: bytes, needed: Mapping[int, bytes], alive: Collection[int]) -> bytes:
        """The reply. The worker gets the shared objects that it lacks, and drops the dead ones."""
        dropped, added = self._held.difference(alive), sorted(needed.keys() - self._held)
        self._held = (self._held - dropped).union(added)
        header = serve.pack((dropped, added, list(needed)))
        for message in (header, *(needed[key] for key in added), task):
            serve.send(self._requests, message)
        return serve.receive(self._replies)

    def kill(self) -> None:
        """From any thread."""
        self._popen.kill()

    def close(self) -> None:
        self.kill()
        with suppress(OSError):  # It still holds what the worker never read.
            self._requests.close()
        self._replies.close()
        self._popen.wait()
