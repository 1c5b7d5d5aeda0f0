"""A picture made of dots, lines and polygons. scene.ts has the form of its marks and settings."""

import json

import fern_host
from fern_host import carry_on, changed, flush, numbers

STYLE, DOT, MOVE, LINE, CORNER, FILL, CLEAR = range(7)
# Passing each mark on by itself would take longer than making it.
BATCH = 3000


class Scene:
    def __init__(self, library, **settings):
        self.library, self.settings = library, settings
        self.marks, self.points, self.style = [], [], None

    def set(self, **settings):
        self.settings.update(settings)
        changed[id(self)] = self

    def draw(self, size, colour, marks):
        if not self.marks:
            changed[id(self)] = self
        if self.style != (size, colour):
            self.style = size, colour
            self.marks += STYLE, size, colour
        self.marks += marks
        if len(self.marks) > BATCH:
            flush()

    def polygon(self, colour, corners):
        self.draw(0, colour, [part for x, y in corners for part in (CORNER, x, y)] + [FILL, 0, 0])

    def write(self, x, y, text, size, colour, align):
        self.set(texts=[*self.settings.get("texts", ())[-99:], [x, y, str(text), size, colour, align]])

    def clear(self):
        self.style = None
        self.marks += CLEAR, 0, 0
        self.set(texts=[])

    def send(self):
        marks, points, self.marks, self.points, self.style = self.marks, self.points, [], [], None
        settings = json.dumps(self.settings, allow_nan=False)
        carry_on(fern_host.host.scene(fern_host.key_of(self), self.library, settings, numbers(marks), numbers(points)))
