"""Runs a reader's cells, one after another, with the names that they share."""

import ast
import builtins
import io
import linecache
import math
import os
import random
import re
import shutil
import sys
import textwrap
import time
import traceback

import fern_host
import fern_packages
from fern_host import Halt, Lacking, carry_on, flush
from fern_scene import DOT, Scene
from fern_values import Foreign, for_js, from_js

DRAWING_MODULES = ("turtle", "matplotlib", "pylab", "pygame", "PIL")
JUPYTER_LINE = re.compile(r"^([ \t]*)(%%?[a-z]\w*|![a-z]\w*)(.*)$", re.MULTILINE)
# Code that is copied from a web page often has these.
INVISIBLE = {0xA0: " ", 0x200B: None, 0xFEFF: None}
FOLDER = "/tmp/notebook"
real_print, real_sleep, real_seed = print, time.sleep, random.seed


class Output(io.TextIOBase):
    encoding = "utf-8"

    def write(self, text):
        carry_on(fern_host.host.print(text))
        return len(text)


def print_at_once(*values, file=None, **options):
    """`print` writes each value and separator by itself, and each write is a message to the page."""
    text = io.StringIO()
    real_print(*values, file=text, **options)
    (file or sys.stdout).write(text.getvalue())


def ask(prompt=""):
    flush(now=True)
    answer = fern_host.host.ask(str(prompt))
    carry_on(answer is not None)
    return answer


class Input(io.TextIOBase):
    def readline(self, size=-1):
        return ask() + "\n"


def sleep(seconds):
    flush(now=seconds > 0.1)
    if not fern_host.host.isHurried():
        real_sleep(seconds)


def seed(a=None, version=2):
    """A cell may be run again unseen, and must then roll the same numbers."""
    state["seeded"] = a is not None
    real_seed(random.random() if a is None else a, version)


def plot(x, y):
    """As in the lesson on writing the game."""
    if "plot" not in state:
        state["plot"] = Scene("", width=400, height=400, limits=[], axes=True, equal=True)
    state["plot"].points += x + 0.0, y + 0.0
    state["plot"].draw(0.8, 0x2E7D32FF, (DOT, x, y))


def leave(code=None):
    raise SystemExit(code)


class Absent:
    """Many programs import NumPy and never use it. So it is missed only when it is used."""

    def __init__(self, error):
        self._error = error

    def __getattr__(self, _):
        raise self._error


class Prepare(ast.NodeTransformer):
    def visit_Try(self, node):
        self.generic_visit(node)
        if node.handlers:
            node.handlers.insert(0, ast.ExceptHandler(ast.Name("__halt__"), None, [ast.Raise()]))
        return node

    def visit_Module(self, node):
        self.generic_visit(node)
        for at, line in enumerate(node.body):
            if isinstance(line, ast.Import) and [each.name for each in line.names] == ["numpy"]:
                name = line.names[0].asname or "numpy"
                guard = ast.parse(f"try: pass\nexcept ImportError as __error__: {name} = __absent__(__error__)").body[0]
                for part in ast.walk(guard):
                    ast.copy_location(part, line)
                guard.body, node.body[at] = [line], guard
        return node


builtins.print, builtins.input, builtins.exit, builtins.quit = print_at_once, ask, leave, leave
builtins.__halt__, builtins.__absent__ = Halt, Absent
time.sleep, random.seed = sleep, seed
# Python outlives a run, so what a cell does to these has to be undone.
ORIGINALS = [(module, dict(vars(module))) for module in (builtins, math, random, time)]
state = {}


def restart():
    for module, names in ORIGINALS:
        for name in vars(module).keys() - names.keys():
            delattr(module, name)
        vars(module).update(names)
    for name in list(sys.modules):
        top = name.split(".")[0]
        if top in DRAWING_MODULES and not fern_packages.real(top):
            del sys.modules[name]
    fern_packages.prepare()
    os.chdir("/")
    shutil.rmtree(FOLDER, ignore_errors=True)
    os.mkdir(FOLDER)
    os.chdir(FOLDER)
    fern_host.changed.clear()
    sys.stdout = sys.stderr = Output()
    sys.stdin = Input()
    # Dataclasses and pickle look for a class's module.
    main = sys.modules["__main__"] = type(sys)("__main__")
    vars(main).update(math=math, random=random, plot=plot, __file__="main.py")
    state.update(scope=vars(main), lent={"plot": plot}, seeded=False, cells=0)


def skip(line):
    indent, word, rest = line.groups()
    fern_host.host.note(f"{word} is for Jupyter, so {'only the rest of its line was run' if word == '%time' else 'its line was skipped'}.")
    return indent + (rest.strip() if word == "%time" else "pass")


def parsed(code, file):
    linecache.cache[file] = len(code), None, code.splitlines(True), file
    while True:
        try:
            return ast.parse(code, file)
        except SyntaxError as error:
            # Only a line that Python refuses is changed, so one inside a string is safe.
            lines, at = code.split("\n"), (error.lineno or 1) - 1
            line = lines[at] if at < len(lines) else ""
            mended = JUPYTER_LINE.sub(skip, line.translate(INVISIBLE))
            if mended == line:
                raise
            code = "\n".join([*lines[:at], mended, *lines[at + 1 :]])


def execute(code, file):
    """Gives the value of the last line."""
    tree = ast.fix_missing_locations(Prepare().visit(parsed(textwrap.dedent(code), file)))
    last = tree.body.pop().value if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    try:
        exec(compile(tree, file, "exec"), state["scope"])
        value = last and eval(compile(ast.Expression(last), file, "eval"), state["scope"])
    except SystemExit as leaving:
        value = leaving.code if isinstance(leaving.code, str) else None
    return None if code.rstrip().endswith(";") else value


def shown(value):
    if value is None or (not isinstance(value, Foreign) and getattr(type(value), "shows_nothing", False)):
        return {}
    if hasattr(value, "__next__") and not isinstance(value, Foreign):
        return {"value": value}
    return {"value": value, **({} if isinstance(value, Foreign) else {"text": value if isinstance(value, str) else repr(value)[:5000]})}


def failure(error, file):
    if isinstance(error, SyntaxError) and error.filename == file:
        return {"error": error.msg, "line": error.lineno, "isSyntax": True}
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == file]
    text = str(error) if isinstance(error, Lacking) else f"{type(error).__name__}: {error}"
    ours = [name for name in DRAWING_MODULES if name in sys.modules and not fern_packages.real(name)]
    absent = error.name if isinstance(error, ModuleNotFoundError) else None
    if absent and absent.split(".")[0] in ours:
        text, absent = f"This site’s {absent.split('.')[0]} is a small one that only draws. It has no {absent}", None
    elif isinstance(error, NameError) and ours and "import *" in "".join(linecache.getlines(file)):
        text += f". If it is {ours[0]}’s, this site’s small {ours[0]} lacks it"
    elif isinstance(error, MemoryError):
        text = "It ran out of memory. Your code is kept"
    return {"error": text, **({"line": lines[-1]} if lines else {}), **({"absent": absent} if absent else {})}


def run(host, code, names, first_seed):
    """Runs the next cell. Python's own names hide those that it is given."""
    fern_host.host = host
    state.pop("plot", None)
    scope, lent = state["scope"], state["lent"]
    for name, value in names:
        if scope.get(name) is lent.get(name):
            scope[name] = lent[name] = from_js(value)
    if not state["seeded"]:
        real_seed(first_seed)
    state["cells"] += 1
    file = f"<cell {state['cells']}>"
    try:
        try:
            reply = for_js(shown(execute(code, file)), for_showing=True)
        finally:
            flush()
            fern_packages.show_figures()
            # As in Jupyter, each cell starts a new figure.
            if "matplotlib.pyplot" in sys.modules:
                sys.modules["matplotlib.pyplot"].close()
    except Halt:
        return None
    except BaseException as error:
        return for_js(failure(error, file))
    return reply
