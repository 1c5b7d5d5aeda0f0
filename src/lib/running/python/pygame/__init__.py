"""The calls of pygame that set pixels. Nobody can press the window's close button, so `event` does that."""

import sys
from collections import defaultdict, namedtuple
from time import monotonic
from types import ModuleType, SimpleNamespace

import fern_host
from fern_host import flush_now_and_then, ignore, missing
from fern_pixels import Pixels, colour_bytes

from . import locals
from .locals import *  # noqa: F403

# The window is closed once nothing new has been drawn for the first of these times, or after the second.
IDLE_SECONDS, LONGEST_SECONDS = 0.5, 8
_state = SimpleNamespace(window=None, began=monotonic(), opened=None, looked=0, seen=None, closings=0)


class Color(namedtuple("Color", "r g b a")):
    def __new__(cls, *given):
        return super().__new__(cls, *colour_bytes(given[0] if len(given) == 1 else given))


class Rect(namedtuple("Rect", "x y width height")):
    __getattr__ = missing("pygame.Rect")

    def __new__(cls, *given):
        parts = given[0] if len(given) == 1 else given
        return super().__new__(cls, *((*parts[0], *parts[1]) if len(parts) == 2 else parts))


class Surface:
    __getattr__ = missing("pygame.Surface", "lock unlock")

    def __init__(self, size, flags=0, depth=0):
        self._pixels = Pixels("pygame", *size)

    def set_at(self, position, color):
        self._pixels.put(position[0], position[1], color)

    def get_at(self, position):
        return Color(self._pixels.get(*position))

    def fill(self, color, rect=None):
        self._pixels.box(*(Rect(rect) if rect else self.get_rect()), color)

    def blit(self, source, dest):
        self._pixels.paste(source._pixels, dest[0], dest[1])

    def get_size(self):
        return self._pixels.width, self._pixels.height

    def get_width(self):
        return self._pixels.width

    def get_height(self):
        return self._pixels.height

    def get_rect(self, **_):
        return Rect(0, 0, *self.get_size())

    def convert(self, *_):
        return self

    convert_alpha = convert


def _set_mode(size=(0, 0), *_, **__):
    _state.window = Surface(size if all(size) else (1280, 800))
    _state.window._pixels.show()
    return _state.window


def _events(*_, **__):
    now = monotonic()
    _state.opened = _state.opened or now
    flush_now_and_then()
    if not _state.closings and now - _state.looked > IDLE_SECONDS:
        seen = _state.window and bytes(_state.window._pixels.bytes)
        _state.closings, _state.seen, _state.looked = int(seen == _state.seen), seen, now
    if not _state.closings and now - _state.opened > LONGEST_SECONDS:
        fern_host.host.note(f"Its window was closed after {LONGEST_SECONDS} seconds.")
        _state.closings = 1
    if not _state.closings:
        return []
    _state.closings += 1
    # It takes no notice.
    if _state.closings > 50:
        raise SystemExit
    return [SimpleNamespace(type=locals.QUIT, key=None)]


def _circle(surface, color, center, radius, width=0):
    surface._pixels.oval(center[0], center[1], radius, radius, color)


def _ellipse(surface, color, rect, width=0):
    x, y, across, down = Rect(rect)
    surface._pixels.oval(x + across / 2, y + down / 2, across / 2, down / 2, color)


def _rect(surface, color, rect, width=0, **_):
    x, y, across, down = Rect(rect)
    sides = (x, y, across, width), (x, y + down - width, across, width), (x, y, width, down), (x + across - width, y, width, down)
    for box in sides if 0 < 2 * width < min(across, down) else [(x, y, across, down)]:
        surface._pixels.box(*box, color)


def _line(surface, color, start_pos, end_pos, width=1):
    surface._pixels.line(start_pos, end_pos, color)


def _font(*_, **__):
    fern_host.host.note("This site’s pygame draws no text.")
    return SimpleNamespace(render=lambda *_, **__: Surface((0, 0)))


def _module(name, ignored="", **calls):
    module = sys.modules[f"pygame.{name}"] = ModuleType(f"pygame.{name}")
    vars(module).update(calls, __getattr__=missing(f"pygame.{name}", ignored))
    return module


def _update(*_):
    flush_now_and_then()


display = _module("display", "set_caption set_icon init quit", set_mode=_set_mode, flip=_update, update=_update, get_surface=lambda: _state.window)
event = _module("event", "pump clear set_allowed set_blocked", get=_events, wait=lambda *_: SimpleNamespace(type=locals.QUIT), poll=lambda: [*_events(), SimpleNamespace(type=0)][0])
draw = _module("draw", circle=_circle, ellipse=_ellipse, rect=_rect, line=_line, aaline=_line)
gfxdraw = _module("gfxdraw", pixel=lambda surface, x, y, color: surface.set_at((x, y), color))
font = _module("font", "init", Font=_font, SysFont=_font)
image = _module("image", "save")
mouse = _module("mouse", "set_visible", get_pos=lambda: (0, 0), get_pressed=lambda: (False,) * 3)
key = _module("key", get_pressed=lambda: defaultdict(bool))
time = _module("time", "wait delay", Clock=lambda: SimpleNamespace(tick=lambda *_: 16, get_fps=lambda: 60.0), get_ticks=lambda: int(1000 * (monotonic() - _state.began)))
init = quit = ignore
__all__ = [*(name for name in vars(locals) if name[0] != "_"), *"Color Rect Surface display event draw font image key mouse time init quit".split()]
__getattr__ = missing("pygame")
