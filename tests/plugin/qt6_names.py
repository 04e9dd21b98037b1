"""`qt6_names.py qt|qgis FILES` prints the names in the files that would fail under Qt 6.

Qt's are resolved in PyQt 6 itself. QGIS's are resolved in the QGIS at hand, and its enums must be
written with their scope. Only names that start from an import can be resolved.
"""

import ast
import enum
import sys
from importlib import import_module
from pathlib import Path

# What qgis.PyQt adds to PyQt 6, for the sake of plugins.
MOVED_TO_GUI = ("QAction", "QActionGroup", "QShortcut", "QUndoCommand", "QUndoStack")
RESTORED = ("QVariant", "NULL")
GONE_METHODS = ("exec_", "print_", "toTime_t", "setMargin", "setResizeMode", "posF", "localPos")


def imported(library, module, name):
    """The object, or None if it is not this library's."""
    if library == "qgis":
        is_ours = module in ("qgis.core", "qgis.gui", "qgis.analysis")
        return getattr(import_module(module), name) if is_ours else None
    if module.startswith(("PyQt", "PySide")):
        raise ImportError
    if not module.startswith("qgis.PyQt") or name in RESTORED:
        return None
    module = "PyQt6.QtGui" if name in MOVED_TO_GUI else module.replace("qgis.PyQt", "PyQt6")
    return getattr(__import__(module, fromlist=[name]), name)


def is_enum_member(value):
    return isinstance(value, enum.Enum) or type(type(value)).__name__ == "enumtype"


def resolves(node, known):
    first, *rest = ast.unparse(node).split(".")
    if first == "self":  # An enum inherited from a class of Qt's, as in `self.Accepted`.
        return not (len(rest) == 1 and rest[0][0].isupper() and not rest[0].isupper())
    value = known.get(first)
    for name in rest:
        if not isinstance(value, type) and not isinstance(value, type(sys)):
            break
        scope, value = value, getattr(value, name, AttributeError)
        is_scoped = issubclass(scope, (int, enum.Enum)) if isinstance(scope, type) else True
        if value is AttributeError or (is_enum_member(value) and not is_scoped):
            return False
    return True


def faults(library, file):
    nodes, known = list(ast.walk(ast.parse(file.read_text("utf-8")))), {}
    for node in nodes:
        for alias in node.names if isinstance(node, ast.ImportFrom) and not node.level else ():
            try:
                known[alias.asname or alias.name] = imported(library, node.module, alias.name)
            except (ImportError, AttributeError):
                yield node.lineno, f"{node.module}.{alias.name}"
    hints = (getattr(node, key, None) for node in nodes for key in ("annotation", "returns"))
    never_run = {part for hint in hints if hint for part in ast.walk(hint)}
    for node in (node for node in nodes if node not in never_run):
        is_dotted_name = isinstance(node, ast.Attribute) and all(
            part.isidentifier() for part in ast.unparse(node).split(".")
        )
        if getattr(node, "attr", "") in GONE_METHODS or (
            is_dotted_name and not resolves(node, known)
        ):
            yield node.lineno, ast.unparse(node)


if __name__ == "__main__":
    for file in map(Path, sys.argv[2:]):
        for line, name in faults(sys.argv[1], file):
            print(f"{file}:{line}: {name}")
