"""Tasks for the tests of the workers, in a module that a worker can import."""

import os
import weakref
from pathlib import Path

from corridor_designer.core.text.errors import NoRoadError

LOADED = weakref.WeakSet()


class Load:
    """Counts its own arrivals in a process."""

    arrivals = 0

    def __init__(self, content):
        self.content = content

    def __setstate__(self, state):
        Load.arrivals += 1
        LOADED.add(self)
        self.__dict__.update(state)


def where(check, *_):
    return os.getpid()


def echo(check, value):
    print("A stray line", flush=True)
    os.write(1, b"and another")
    return value


def loads(check, *_):
    return os.getpid(), Load.arrivals, len(LOADED)


def append(check, values):
    values.append(0)
    return values


def refuse(check):
    raise NoRoadError("No road at {place}.", place="the pass")


def die_unless_in(check, parent):
    if os.getpid() != parent:
        os.kill(os.getpid(), 9)
    return "survived"


def call(check, function, *arguments):
    return function(*arguments)


def spin(check, folder):
    """For ever, once it has left its process's number in the folder."""
    Path(folder, str(os.getpid())).touch()
    while True:
        check()
