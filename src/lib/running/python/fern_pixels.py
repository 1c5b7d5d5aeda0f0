"""A picture that is a grid of pixels, with rows that count downwards."""

import math

import fern_host
from fern_host import carry_on, changed, flush_now_and_then, named_colour, numbers, rgba
from pyodide.ffi import to_js

MOST_PIXELS = 25_000_000
# A larger shape is a background, and not one of the program's points.
LARGEST_POINT = 12


def colour_bytes(colour):
    if isinstance(colour, str):
        return named_colour(colour).to_bytes(4)
    if isinstance(colour, int):
        return (colour << 8 | 255).to_bytes(4)
    return rgba(*tuple(colour)[:3]).to_bytes(4)


class Pixels:
    def __init__(self, library, width, height, colour=(0, 0, 0)):
        self.library, self.width, self.height = library, int(width), int(height)
        if self.width * self.height > MOST_PIXELS:
            raise ValueError(f"A picture here can have at most {MOST_PIXELS:,} pixels")
        self.bytes = bytearray(colour_bytes(colour) * (self.width * self.height))
        self.points, self.shown, self.colour = [], False, (None, None)

    def show(self):
        self.shown = True
        changed[id(self)] = self

    def touch(self):
        if self.shown:
            changed[id(self)] = self

    def record(self, x, y):
        self.points += x, y
        if len(self.points) % 2000 == 0:
            # One that is drawn on this much is the program's picture, even if it has yet to be shown.
            self.show()
            flush_now_and_then()

    def holds(self, x, y):
        return 0 <= x < self.width and 0 <= y < self.height

    def get(self, x, y):
        if not self.holds(x, y):
            raise IndexError("pixel index out of range")
        at = 4 * (int(y) * self.width + int(x))
        return tuple(self.bytes[at : at + 4])

    def put(self, x, y, colour):
        self.record(x, y)
        if self.holds(x, y):
            if colour is not self.colour[0] or not isinstance(colour, (tuple, str)):
                self.colour = colour, colour_bytes(colour)
            at = 4 * (int(y) * self.width + int(x))
            self.bytes[at : at + 4] = self.colour[1]
            self.touch()

    def _row(self, y, left, right, pixel):
        left, right = max(0, int(left)), min(self.width, int(right))
        if 0 <= y < self.height and left < right:
            self.bytes[4 * (y * self.width + left) : 4 * (y * self.width + right)] = pixel * (right - left)

    def box(self, x, y, width, height, colour):
        if max(width, height) <= LARGEST_POINT:
            self.record(x, y)
        pixel = colour_bytes(colour)
        for row in range(max(0, int(y)), min(self.height, int(y) + int(height))):
            self._row(row, x, int(x) + int(width), pixel)
        self.touch()

    def oval(self, x, y, across, down, colour):
        if 2 * max(across, down) <= LARGEST_POINT:
            self.record(x, y)
        pixel, down = colour_bytes(colour), max(down, 0.5)
        for row in range(max(0, int(y - down)), min(self.height, int(y + down) + 1)):
            if abs(row + 0.5 - y) <= down:
                half = max(0.5, across * math.sqrt(1 - ((row + 0.5 - y) / down) ** 2))
                self._row(row, x - half + 0.5, x + half + 0.5, pixel)
        self.touch()

    def line(self, start, end, colour):
        (x, y), (u, v), pixel = start, end, colour_bytes(colour)
        steps = int(max(abs(u - x), abs(v - y), 1))
        if steps <= LARGEST_POINT:
            self.record(x, y)
        for step in range(steps + 1):
            column = x + (u - x) * step / steps
            self._row(int(y + (v - y) * step / steps), column, int(column) + 1, pixel)
        self.touch()

    def paste(self, other, x, y):
        x, y = int(x), int(y)
        left, right = max(0, x), min(self.width, x + other.width)
        for row in range(max(0, y), min(self.height, y + other.height) if left < right else 0):
            to, start = 4 * (row * self.width + left), 4 * ((row - y) * other.width + left - x)
            self.bytes[to : to + 4 * (right - left)] = other.bytes[start : start + 4 * (right - left)]
        self.touch()

    def send(self):
        points, self.points = self.points, []
        key = fern_host.key_of(self)
        carry_on(fern_host.host.pixels(key, self.library, self.width, to_js(self.bytes), numbers(points), True))
