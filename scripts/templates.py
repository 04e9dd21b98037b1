"""Finds every template in the source, by following what flows into `Message` and `translate`.

A function that hands one of its parameters on as a template takes templates too, as do its
subclasses and partials. So a new helper or error class needs no mention here.
"""

import ast
from collections import defaultdict

_FUNCTIONS = (ast.FunctionDef, ast.Lambda)
_CHOSEN_AT_RUN_TIME = {"core/solver/alternatives.py": ("North", "South", "East", "West")}


class Templates:
    """`found` gives each template's file. `lost` lists the places whose text cannot be told."""

    def __init__(self, root):
        files = [*root.glob("*.py"), *root.glob("core/**/*.py"), *root.glob("ui/**/*.py")]
        self._users, self._constants = defaultdict(list), defaultdict(list)
        self._places, self._takers, self.lost = {}, set(), set()
        for file in sorted(files):
            self._index(ast.parse(file.read_text("utf-8")), file.relative_to(root).as_posix())
        self._takes(("Message", None, None), 0, "template")
        self._takes(("translate", None, None), 0, "template")
        by_place = sorted(self._places.items(), key=lambda item: item[1])
        self.found = {text: file for text, (file, _) in by_place if _has_words(text)}

    def _index(self, module, file):
        module.scopes = []
        for node in ast.walk(module):
            node.file = file
            opens_scope = isinstance(node, (ast.Module, ast.ClassDef, *_FUNCTIONS))
            for child in ast.iter_child_nodes(node):
                child.scopes = [node, *node.scopes] if opens_scope else node.scopes
            if isinstance(node, ast.Call):
                self._users[_callee(node)].append(node)
            elif isinstance(node, ast.ClassDef):
                for base in node.bases:
                    self._users[ast.unparse(base)].append(node)
            elif isinstance(node, ast.Assign):
                if isinstance(node.value, ast.Call) and _callee(node.value) == "partial":
                    self._users[ast.unparse(node.value.args[0])].append(node)
                if node.scopes == [module] and not isinstance(node.value, ast.Call):
                    self._constants[ast.unparse(node.targets[0])].append(node.value)

    def _takes(self, function, index, keyword):
        """A function is its name, its class if it is a method, and its file if it is private."""
        if (function, index, keyword) in self._takers:
            return
        self._takers.add((function, index, keyword))
        name, owner, file = function
        for user in (user for user in self._users[name] if file in (None, user.file)):
            if isinstance(user, ast.ClassDef):
                has_init = any(getattr(one, "name", "") == "__init__" for one in user.body)
                if not (has_init or user.decorator_list):  # A dataclass has its own, too.
                    self._takes(_function(user.name, None, user.file), index, keyword)
            elif isinstance(user, ast.Assign):
                partial = _function(ast.unparse(user.targets[0]), None, user.file)
                self._takes(partial, index - len(user.value.args) + 1, keyword)
            else:
                named = [one.value for one in user.keywords if one.arg == keyword]
                for argument in named or user.args[index:][: index >= 0]:
                    if _is_call_of(user, owner, argument):
                        self._read(argument)

    def _read(self, node):
        if isinstance(node, ast.Constant):
            if isinstance(node.value, str):
                self._find(node.value, node)
        elif isinstance(node, ast.Attribute) and node.attr == "template":
            pass  # Of another message, which is found where it is made.
        elif isinstance(node, ast.Name):
            self._read_name(node)
        elif parts := _parts(node):
            for part in parts:
                self._read(part)
        else:
            self._lose(node)

    def _read_name(self, name):
        for scope, outer in zip(name.scopes, [*name.scopes[1:], None]):
            values = [
                node.value
                for node in ast.walk(scope)
                if isinstance(node, (ast.Assign, ast.AnnAssign))
                and node.scopes[0] is scope
                and name.id in map(ast.unparse, getattr(node, "targets", None) or [node.target])
                and node.value is not None
                and name not in ast.walk(node)
            ]
            for value in values:
                self._read(value)
            if (isinstance(scope, ast.FunctionDef) and self._hand_on(name, scope, outer)) or values:
                return
        for value in self._constants[name.id]:
            self._read(value)
        if not self._constants[name.id]:
            self._lose(name)

    def _hand_on(self, name, function, outer):
        """If the name is one of the function's parameters, its callers give templates."""
        positional = [one.arg for one in (*function.args.posonlyargs, *function.args.args)]
        if name.id not in (*positional, *(one.arg for one in function.args.kwonlyargs)):
            return False
        defaults = dict(zip(positional[::-1], function.args.defaults[::-1]))
        if name.id in defaults:
            self._read(defaults[name.id])
        owner = outer.name if isinstance(outer, ast.ClassDef) else None
        positional = positional[positional[:1] in (["self"], ["cls"]) :]
        called = (owner, None) if function.name == "__init__" else (function.name, owner)
        index = positional.index(name.id) if name.id in positional else -1
        self._takes(_function(*called, name.file), index, name.id)
        return True

    def _find(self, text, node):
        place = (node.file, node.lineno)
        self._places[text] = min(place, self._places.get(text, place))

    def _lose(self, node):
        for text in _CHOSEN_AT_RUN_TIME.get(node.file, ()):
            self._find(text, node)
        if node.file not in _CHOSEN_AT_RUN_TIME:
            self.lost.add(f"{node.file}:{node.lineno}: {ast.unparse(node)}")


def _function(name, owner, file):
    return name, owner, file if name.startswith("_") else None


def _callee(call):
    if ast.unparse(call.func) == "super().__init__":
        owner = next(scope for scope in call.scopes if isinstance(scope, ast.ClassDef))
        return ast.unparse(owner.bases[0]) if owner.bases else ""
    return getattr(call.func, "attr", None) or getattr(call.func, "id", "")


def _is_call_of(call, owner, argument):
    """Tells `say` from `formatter.say`, and `notes.add` from a set's, as far as names can."""
    receiver = ast.unparse(call.func).rpartition(".")[0].lower()
    if owner is None:
        return receiver in ("", "super()", "api")
    if receiver == "self":
        own = next(scope for scope in call.scopes if isinstance(scope, ast.ClassDef))
        if owner in (own.name, *map(ast.unparse, own.bases)):
            return True
    is_sentence = isinstance(argument, ast.Constant) and " " in str(argument.value)
    return owner.lower() in receiver or (bool(receiver) and is_sentence)


def _parts(node):
    """The expressions, any of which this one may turn out to be."""
    if isinstance(node, ast.IfExp):
        return [node.body, node.orelse]
    if isinstance(node, ast.Subscript):
        return [node.value]
    if isinstance(node, (ast.BoolOp, ast.Dict)):
        return node.values
    return node.elts if isinstance(node, (ast.Tuple, ast.List)) else []


def _has_words(template):
    return any(letter.isalpha() for part in template.split("{") for letter in part.split("}")[-1])
