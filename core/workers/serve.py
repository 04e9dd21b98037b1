"""A worker's program, and the messages that it shares with its parent.

It runs as a script, before the package has a name, so it imports nothing of the package.
"""

from __future__ import annotations

import importlib.util
import io
import os
import pickle  # Only our own processes write to the pipes.  # nosec B403
import sys
import threading
from collections.abc import Mapping
from queue import SimpleQueue
from typing import IO, Any, Callable

READY = b"The worker is ready.\n"
_LENGTH_BYTES = 8


def send(pipe: IO[bytes], message: bytes) -> None:
    pipe.write(len(message).to_bytes(_LENGTH_BYTES, "big"))
    pipe.write(message)
    pipe.flush()


def receive(pipe: IO[bytes]) -> bytes:
    def exactly(count: int) -> bytes:
        if len(read := pipe.read(count)) < count:
            raise EOFError
        return read

    return exactly(int.from_bytes(exactly(_LENGTH_BYTES), "big"))


def pack(value: object, key_of: Callable[[object], int | None] = lambda part: None) -> bytes:
    """A pickle, in which each part that has a key is only referred to."""
    packer = _Packer(file := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
    packer.key_of = key_of
    packer.dump(value)
    return file.getvalue()


def unpack(packed: bytes, shared: Mapping[int, object]) -> Any:
    unpacker = _Unpacker(io.BytesIO(packed))
    unpacker.shared = shared
    return unpacker.load()


class _Packer(pickle.Pickler):
    key_of: Callable[[object], int | None]

    def persistent_id(self, part: object) -> int | None:
        return self.key_of(part)


class _Unpacker(pickle.Unpickler):
    shared: Mapping[int, object]

    def persistent_load(self, key: int) -> object:
        return self.shared[key]


def _serve() -> None:
    # The pipes move off the standard descriptors, so that a stray print cannot corrupt them.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for descriptor in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)
    inbox: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, inbox), daemon=True).start()
    _become_like_parent(*unpack(inbox.get(), {}))
    replies.write(READY)
    replies.flush()
    shared: dict[int, object] = {}
    while True:
        dropped, added, needed = unpack(inbox.get(), {})
        for key in dropped:
            del shared[key]
        for key in added:
            shared[key] = unpack(inbox.get(), shared)
        send(replies, _reply(inbox.get(), {key: shared[key] for key in needed}))


def _listen(requests: IO[bytes], inbox: SimpleQueue[bytes]) -> None:
    """The pipe closes however the parent ends, and that ends the worker even in mid-task."""
    try:
        while True:
            inbox.put(receive(requests))
    finally:
        os._exit(0)


def _become_like_parent(
    version: int, path: list[str], package: str, init_file: str, modules: list[str]
) -> None:
    spec = importlib.util.spec_from_file_location(package, init_file)
    if version != sys.hexversion or not (spec and spec.loader):
        sys.exit("This is another Python than the parent's.")
    sys.path[:] = path
    sys.modules[package] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[package])
    for module in modules:
        importlib.import_module(module)


def _reply(task: bytes, shared: dict[int, object]) -> bytes:
    """The value and the error. Any other failure ends the worker, and the parent takes over."""
    function, arguments = unpack(task, shared)
    outcome: tuple[object, Exception | None]
    try:
        outcome = function(lambda: None, *arguments), None
    except (MemoryError, ImportError, OSError):
        raise
    except Exception as error:
        outcome = None, error
    keys = {id(value): key for key, value in shared.items()}
    return pack(outcome, lambda part: keys.get(id(part)))


if __name__ == "__main__":
    try:
        _serve()
    finally:
        os._exit(1)  # An orderly exit would wait for the lock of the pipe that is being read.
