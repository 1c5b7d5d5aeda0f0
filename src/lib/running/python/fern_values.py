"""Takes values from JavaScript's cells and helpers to Python's, and back."""

import json
import re
from itertools import islice
from numbers import Integral, Real

import fern_host
from js import Object
from pyodide.ffi import JsProxy, create_proxy, jsnull, to_js

MOST_ITEMS = 1_000_000
LARGEST_EXACT = 2**53


def camel(name):
    return re.sub("(?<=[a-z])_([a-z])", lambda letter: letter[1].upper(), name)


class Record(dict):
    """An object of JavaScript's. Its parts can be read as t.a or as t["a"], and as xMin or as x_min."""

    def __missing__(self, name):
        if camel(str(name)) in self:
            return self[camel(str(name))]
        raise KeyError(name)

    def __getattribute__(self, name):
        # A part comes before a dictionary's method, so that there can be one called items or values.
        if name in self or ("_" in name[1:-2] and camel(name) in self):
            return self[name]
        return super().__getattribute__(name)

    def __getattr__(self, name):
        raise AttributeError(f"there is no part called {name}, only {', '.join(self)}")

    def __setattr__(self, name, part):
        self[name if name in self else camel(name)] = part


class Foreign:
    """Something of JavaScript's that is not plain data: a function, a game, a chart or a library."""

    def __init__(self, value):
        self._value = value

    def __call__(self, *given, **options):
        return from_js(self._value(*(for_js(each) for each in (*given, *([options] if options else [])))))

    def __getattr__(self, name):
        return from_js(getattr(self._value, camel(name)))

    def __iter__(self):
        return map(from_js, self._value)

    def __next__(self):
        return from_js(next(self._value))

    def __repr__(self):
        return repr(self._value)


class Counts(list):
    """A typed array. While it is unchanged, it goes back as the array that it was, which may be a picture."""


def from_js(value):
    if not isinstance(value, JsProxy):
        return None if value is jsnull else value
    text = fern_host.host.asJson(value)
    if text is None:
        return Foreign(value)
    data = json.loads(text, object_hook=Record)
    if hasattr(value, "byteLength"):
        data = Counts(data)
        data.source, data.first = value, list(data)
    return data


def plain(value, for_showing, depth=0):
    kind = type(value)
    if kind is float or kind is str:
        return value
    if value is None or kind is bool:
        return repr(value) if for_showing else value
    if isinstance(value, Integral):
        return str(value) if for_showing and abs(value) >= LARGEST_EXACT else int(value)
    if isinstance(value, Real):
        return float(value)
    if kind is Foreign:
        return value._value
    if kind is Counts and value == value.first:
        return value.source
    if depth > 6:
        return "…"
    if isinstance(value, dict):
        rename = str if for_showing else lambda name: camel(str(name))
        return {rename(name): plain(part, for_showing, depth + 1) for name, part in dict.items(value)}
    if hasattr(value, "__iter__") and not isinstance(value, type):
        return [plain(item, for_showing, depth + 1) for item in islice(value, MOST_ITEMS)]
    if callable(value) and not for_showing:
        # JavaScript passes an index and a list as well, which a lambda does not expect.
        wanted = getattr(getattr(value, "__code__", None), "co_argcount", 1)
        return create_proxy(lambda *given: for_js(value(*map(from_js, given[:wanted]))))
    return repr(value)


def for_js(value, for_showing=False):
    return to_js(plain(value, for_showing), dict_converter=Object.fromEntries)
