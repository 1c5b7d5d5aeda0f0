"""The page, as the other modules here see it. python.ts gives each run a host of its own."""

from array import array
from itertools import count
from time import monotonic

from pyodide.ffi import to_js

host = None
# The pictures that have something new to show.
changed = {}
keys = count()
flushed_at = 0


class Halt(BaseException):
    """The run is over: it has reached a limit, or has to wait for an answer. No `except` can catch this."""


class Lacking(AttributeError):
    """A call that the real library has, or may have, and ours does not."""


def carry_on(allowed):
    if not allowed:
        raise Halt


def numbers(values):
    return to_js(array("d", values))


def flush(now=False):
    """Passes on what has been drawn. Unless it is wanted `now`, it is shown when the next frame is due."""
    while changed:
        changed.pop(next(iter(changed))).send()
    host.flush(now)


def flush_now_and_then():
    """For calls that ask for the screen to be updated, which some programs make after every point."""
    global flushed_at
    if monotonic() - flushed_at > 0.05:
        flush()
        flushed_at = monotonic()


def ignore(*_, **__):
    """Stands for a call that changes nothing in the picture."""


def missing(owner, ignored=""):
    """Makes a `__getattr__` for a module or a class. It accepts the `ignored` calls, and names any other."""
    library, names = owner.split(".")[0], ignored.split()

    def find(*given):
        name = given[-1]
        if name in names:
            return ignore
        if name.startswith("_"):
            raise AttributeError(name)
        raise Lacking(f"This site’s {library} is a small one that only draws. It has no {owner}.{name}")

    return find


def rgba(red, green, blue, alpha=255):
    """A colour as one number."""
    parts = [int(part) for part in (red, green, blue, alpha)]
    if not 0 <= min(parts) <= max(parts) <= 255:
        raise ValueError(f"({red}, {green}, {blue}) is out of range for a colour")
    return int.from_bytes(bytes(parts))


known_colours = {}


def named_colour(name):
    if name not in known_colours:
        bare = name.replace(" ", "")
        # Tk and pygame have four shades of many colours, such as green3.
        known_colours[name] = host.colour(bare) or host.colour(bare.rstrip("1234"))
    if not known_colours[name]:
        raise ValueError(f"{name!r} is not a colour that this site knows")
    return int(known_colours[name])


def key_of(picture):
    """Tells one picture from another. An `id` would not, because it can be used again."""
    return vars(picture).setdefault("_key", next(keys))
