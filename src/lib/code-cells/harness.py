"""Runs a reader's Python. Values pass to and from JavaScript as JSON."""

import builtins
import io
import itertools
import json
import math
import random
import re
import sys
import traceback

FILE = "<your cell>"
MOST_ITEMS = 1_000_000
LONGEST = 80
# Python outlives a run, so what one cell does to these must be undone for the next.
MODULES = [(module, dict(vars(module))) for module in (builtins, math, random, json)]


def snake(name):
    return re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), name)


class Record:
    """An object of JavaScript's. Its parts can be read as t.a or as t["a"]."""

    def __init__(self, parts):
        vars(self).update({snake(name): part for name, part in parts.items()})

    def __getattr__(self, name):
        if snake(name) in vars(self):
            return vars(self)[snake(name)]
        raise AttributeError(f"there is no part called {name}, only {', '.join(vars(self))}")

    def __getitem__(self, name):
        return getattr(self, str(name))

    def __setitem__(self, name, part):
        setattr(self, name, part)

    def __repr__(self):
        return repr(vars(self))


def plain(value, depth=0):
    if isinstance(value, float) and not math.isfinite(value):
        return {"notFinite": json.dumps(value)}
    if value is None or isinstance(value, (bool, int, float, str)):
        return value
    if depth > 5:
        return "…"
    if isinstance(value, (dict, Record)):
        parts = value if isinstance(value, dict) else vars(value)
        return {str(name): plain(part, depth + 1) for name, part in parts.items()}
    if hasattr(value, "__iter__") and not isinstance(value, type):
        return [plain(item, depth + 1) for item in itertools.islice(value, MOST_ITEMS)]
    return float(value) if hasattr(type(value), "__float__") else repr(value)


def is_number(value):
    """Whether JavaScript has the same number."""
    return type(value) is float or type(value) is int and abs(value) <= 2**53


def passed(value, depth=0):
    """Numbers and lists as they are, and anything else as Python writes it."""
    if is_number(value):
        return value
    if depth < 2 and hasattr(value, "__iter__") and not isinstance(value, (str, dict, set, Record, type)):
        return [passed(item, depth + 1) for item in itertools.islice(value, MOST_ITEMS)]
    if hasattr(type(value), "__float__") and type(value) not in (bool, int):
        return int(value) if isinstance(value, int) else float(value)
    text = repr(value)
    return text if len(text) <= LONGEST else text[:LONGEST] + "…"


class Output(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, send):
        self.send = send

    def writable(self):
        return True

    def write(self, text):
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self.send(text)
        return len(text)


class NoInput(EOFError):
    pass


class Input(io.TextIOBase):
    def read(self, size=-1):
        raise NoInput("input() does not work here, because a cell cannot wait for typing. Put the value in your code")

    readline = read


def restore():
    for module, names in MODULES:
        vars(module).update(names)


def answered(function):
    """Makes a function take JSON, and give its result or its error as JSON."""

    def answer(text, *callbacks):
        try:
            reply = {"result": plain(function(*json.loads(text, object_hook=Record), *callbacks))}
        except SyntaxError as error:
            reply = {"error": error.msg, "line": error.lineno, "isSyntax": True}
        except BaseException as error:
            frames = traceback.walk_tb(error.__traceback__)
            lines = [line for frame, line in frames if frame.f_code.co_filename == FILE]
            text = str(error) if isinstance(error, NoInput) else f"{type(error).__name__}: {error}"
            reply = {"error": text, "line": lines[-1] if lines else None}
        return json.JSONEncoder().encode(reply)

    return answer


def find(scope, name):
    found = scope.get(snake(name), scope.get(name))
    return found if callable(found) else None


loaded = {}


@answered
def load(code, earlier, table, window, most_calls, write, plot):
    restore()
    sys.stdin, sys.stdout, sys.stderr = Input(), Output(write), Output(write)
    random.seed(1)
    transforms, view = [Record(vars(row)) for row in table], Record(vars(window))

    def own_plot(x, y, *_):
        plot(passed(x, 2), passed(y, 2))

    names = {"__name__": "__main__", "math": math, "random": random}
    names.update({"plot": own_plot} if plot else {"transforms": transforms, "view": view})
    for cell in earlier:
        scope = dict(names)
        exec(compile(cell.code, "<earlier>", "exec"), scope)
        names[snake(cell.name)] = names[cell.name] = find(scope, cell.name)
        if not vars(cell).get("may_change"):
            transforms[:] = [Record(vars(row)) for row in table]
            vars(view).update(vars(window))
            restore()

    steps, step = {"count": 0, "calls": []}, names.get("step")

    def watched_step(x, y, roll):
        point = tuple(step(x, y, roll))
        steps["count"] += 1
        if steps["count"] <= most_calls:
            steps["calls"].append((x, y, roll, *point))
        return point

    scope = {**names, "step": watched_step} if step else names
    loaded.update(scope=scope, steps=steps, float=None, given={"transforms": transforms, "view": view})
    exec(compile(code, FILE, "exec"), scope)


@answered
def has(name):
    return find(loaded["scope"], name) is not None


@answered
def call(name, values):
    result = find(loaded["scope"], name)(*values)
    if result is not None:
        result = passed(result)
    for item in result if isinstance(result, list) else [result]:
        if isinstance(item, float):
            loaded["float"] = loaded["float"] or repr(item)
    return [result, values]


@answered
def read(name):
    return loaded[name]


def dispatch(name, *rest):
    return {"load": load, "has": has, "call": call, "read": read}[name](*rest)


dispatch
