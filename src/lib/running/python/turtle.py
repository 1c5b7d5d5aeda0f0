"""The drawing calls of Python's turtle. It draws at once, and takes no keys or clicks."""

import math

from fern_host import flush_now_and_then, missing, named_colour, rgba
from fern_scene import DOT, LINE, MOVE, Scene

SCREEN_IGNORES = "title delay tracer listen onkey onkeypress onkeyrelease onclick onscreenclick bye register_shape addshape"
TURTLE_IGNORES = "speed shape hideturtle ht showturtle st resizemode setundobuffer tilt tiltangle ondrag onrelease onclick"


class Terminator(Exception):
    pass


class Vec2D(tuple):
    def __new__(cls, x, y):
        return tuple.__new__(cls, (x, y))

    def __add__(self, other):
        return Vec2D(self[0] + other[0], self[1] + other[1])

    def __sub__(self, other):
        return Vec2D(self[0] - other[0], self[1] - other[1])

    def __mul__(self, other):
        return self[0] * other[0] + self[1] * other[1] if isinstance(other, Vec2D) else Vec2D(self[0] * other, self[1] * other)

    __rmul__ = __mul__

    def __abs__(self):
        return math.hypot(*self)


class TurtleScreen:
    __getattr__ = missing("turtle.Screen()", SCREEN_IGNORES)

    def __init__(self):
        self._scene = Scene("turtle", width=800, height=750)
        self._colour_mode, self._timers, self._drawers = 1.0, [], set()

    def _colour(self, given):
        colour = given[0] if len(given) == 1 else given
        if isinstance(colour, str):
            return named_colour(colour) if colour else 0
        return rgba(*(round(part * 255 / self._colour_mode) for part in colour))

    def setup(self, width=0.5, height=0.75, startx=None, starty=None):
        # A fraction is a share of the display.
        width, height = (size * whole if size <= 1 else size for size, whole in ((width, 1600), (height, 1000)))
        self._scene.set(width=width, height=height)

    def screensize(self, canvwidth=None, canvheight=None, bg=None):
        if bg:
            self.bgcolor(bg)
        return 400, 300

    def setworldcoordinates(self, llx, lly, urx, ury):
        self._scene.set(limits=[llx, urx, lly, ury])

    def bgcolor(self, *colour):
        if colour:
            self._scene.set(background=self._colour(colour))

    def colormode(self, cmode=None):
        self._colour_mode = cmode or self._colour_mode
        return self._colour_mode

    def window_width(self):
        return int(self._scene.settings["width"])

    def window_height(self):
        return int(self._scene.settings["height"])

    def update(self):
        flush_now_and_then()

    def clearscreen(self):
        self._scene.clear()

    def ontimer(self, fun, t=0):
        self._timers.append(fun)

    def mainloop(self):
        while self._timers:
            self._timers.pop(0)()

    done = exitonclick = mainloop
    clear = reset = resetscreen = clearscreen


_screen = TurtleScreen()


def Screen():
    return _screen


class Turtle:
    __getattr__ = missing("turtle", TURTLE_IGNORES)
    screen = _screen

    def __init__(self, shape="classic", undobuffersize=0, visible=True):
        self._x = self._y = self._angle = 0.0
        self._down, self._width, self._stamp, self._full_turn = True, 1, 1, 360
        self._pen = self._fill = 255
        self._names = ["black", "black"]
        self._corners = None
        # Where it last jumped to. That is the program's point, whatever mark is then made there.
        self._landed = None

    def _mark(self, size, colour, marks):
        scene = _screen._scene
        _screen._drawers.add(id(self))
        if self._landed:
            scene.points += self._landed
            self._landed = None
        scene.draw(size, colour, marks)

    def _move(self, x, y):
        if self._down:
            self._mark(self._width, self._pen, (MOVE, self._x, self._y, LINE, x, y))
        if self._corners is not None:
            self._corners.append((x, y))
        self._x, self._y = x, y

    def goto(self, x, y=None):
        if y is None:
            x, y = x
        # This refuses text here, on the line that is at fault.
        x, y = x + 0.0, y + 0.0
        if not (self._down and self._landed):
            self._landed = x, y
        self._move(x, y)

    def teleport(self, x=None, y=None):
        down, self._down = self._down, False
        self.goto(self._x if x is None else x, self._y if y is None else y)
        self._down = down

    def setx(self, x):
        self.goto(x, self._y)

    def sety(self, y):
        self.goto(self._x, y)

    def home(self):
        self.goto(0, 0)
        self._angle = 0.0

    def forward(self, distance):
        self._move(self._x + distance * math.cos(self._angle), self._y + distance * math.sin(self._angle))

    def back(self, distance):
        self.forward(-distance)

    def left(self, angle):
        self._angle += angle * math.tau / self._full_turn

    def right(self, angle):
        self.left(-angle)

    def setheading(self, to_angle):
        self._angle = to_angle * math.tau / self._full_turn

    def degrees(self, fullcircle=360):
        self._full_turn = fullcircle

    def radians(self):
        self._full_turn = math.tau

    def circle(self, radius, extent=None, steps=None):
        sweep = math.tau * (1 if extent is None else extent / self._full_turn)
        steps = steps or math.ceil(abs(sweep) / math.tau * min(60, 6 + abs(radius))) or 1
        chord, turn = 2 * abs(radius) * math.sin(sweep / steps / 2), math.copysign(1, radius) * sweep / steps
        for _ in range(steps):
            self._angle += turn / 2
            self.forward(chord)
            self._angle += turn / 2

    def dot(self, size=None, *color):
        if isinstance(size, (str, tuple)):
            size, color = None, (size,)
        size = size or max(self._width + 4, 2 * self._width)
        self._mark(size, _screen._colour(color) if color else self._pen, (DOT, self._x, self._y))

    def stamp(self):
        self._mark(12 * self._stamp + 1, self._fill, (DOT, self._x, self._y))

    def shapesize(self, stretch_wid=None, stretch_len=None, outline=None):
        self._stamp = stretch_wid or stretch_len or self._stamp

    def write(self, arg, move=False, align="left", font=("Arial", 8, "normal")):
        size = font[1] if isinstance(font, tuple) and len(font) > 1 else 8
        _screen._scene.write(self._x, self._y, arg, 1.3 * abs(int(size)), self._pen, align.lower())

    def penup(self):
        self._down = False

    def pendown(self):
        self._down = True

    def isdown(self):
        return self._down

    def pensize(self, width=None):
        self._width = self._width if width is None else width
        return self._width

    def pencolor(self, *colour):
        if colour:
            self._pen, self._names[0] = _screen._colour(colour), colour[0] if len(colour) == 1 else colour
        return self._names[0]

    def fillcolor(self, *colour):
        if colour:
            self._fill, self._names[1] = _screen._colour(colour), colour[0] if len(colour) == 1 else colour
        return self._names[1]

    def color(self, *colours):
        pen, fill = (colours[:1], colours[1:]) if len(colours) == 2 else (colours, colours)
        return self.pencolor(*pen), self.fillcolor(*fill)

    def begin_fill(self):
        self._corners = [(self._x, self._y)]

    def end_fill(self):
        corners, self._corners = self._corners, None
        if corners:
            _screen._scene.polygon(self._fill, corners)

    def position(self):
        return Vec2D(self._x, self._y)

    def xcor(self):
        return self._x

    def ycor(self):
        return self._y

    def heading(self):
        return round(self._angle / math.tau * self._full_turn, 10) % self._full_turn

    def distance(self, x, y=None):
        return abs(Vec2D(*(x if y is None else (x, y))) - self.position())

    def towards(self, x, y=None):
        across, up = Vec2D(*(x if y is None else (x, y))) - self.position()
        return round(math.atan2(up, across) / math.tau * self._full_turn, 10) % self._full_turn

    def getscreen(self):
        return _screen

    def clear(self):
        # All turtles share one scene, so it is wiped only by one that drew alone.
        if _screen._drawers <= {id(self)}:
            _screen.clearscreen()

    def reset(self):
        self.clear()
        Turtle.__init__(self)

    setpos = setposition = goto
    fd, bk, backward, lt, rt, seth, pos = forward, back, back, left, right, setheading, position
    pu = up = penup
    pd = down = pendown
    width, turtlesize = pensize, shapesize


Pen = Turtle
_turtle = Turtle()


def getturtle():
    return _turtle


# The module's own functions are those of the screen and of one turtle.
_functions = {
    name: getattr(owner, name)
    for owner, ignored in ((_screen, SCREEN_IGNORES), (_turtle, TURTLE_IGNORES))
    for name in [*vars(type(owner)), *ignored.split()]
    if not name.startswith("_") and name != "screen"
}
globals().update(_functions)
__all__ = [*_functions, "Turtle", "Pen", "Screen", "Vec2D", "Terminator", "getturtle"]
__getattr__ = missing("turtle")
