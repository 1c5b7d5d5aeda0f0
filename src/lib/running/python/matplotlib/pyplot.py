"""The calls of pyplot that draw points and lines. Each pair of axes is a picture of its own."""

import re
from numbers import Real
from types import SimpleNamespace

import fern_host
from fern_host import flush, flush_now_and_then, ignore, missing, named_colour, rgba
from fern_scene import BATCH, DOT, LINE, MOVE, Scene

from . import rcParams

LETTERS = dict(zip("bgrcmykw", "blue green red #00bfbf #bf00bf #bfbf00 black white".split()))
# Matplotlib's default colours, which are Tableau's.
CYCLE = dict(
    zip(
        "blue orange green red purple brown pink gray olive cyan".split(),
        "#1f77b4 #ff7f0e #2ca02c #d62728 #9467bd #8c564b #e377c2 #7f7f7f #bcbd22 #17becf".split(),
    )
)
NAMES = {**LETTERS, **{f"tab:{name}": code for name, code in CYCLE.items()}, **{f"C{n}": code for n, code in enumerate(CYCLE.values())}}
FORMAT = re.compile(r"(?P<line>--|-\.|[-:])|(?P<colour>C\d|[bgrcmykw])|(?P<marker>[.,ov^<>1-48spP*hH+xXDd|_])")
AXES_IGNORE = "legend margins tick_params autoscale minorticks_on set_xticks set_yticks set_xticklabels set_yticklabels"
FIGURE_IGNORES = "tight_layout subplots_adjust colorbar legend set_dpi savefig"


def _colour(given, alpha=None):
    if isinstance(given, str):
        colour = 0 if given.lower() == "none" else named_colour(NAMES.get(given, given.removeprefix("xkcd:")))
    else:
        colour = rgba(*(255 * part for part in given))
    return colour if alpha is None else (colour & ~255) | round(255 * alpha)


def _values(given):
    return [given] if isinstance(given, Real) else list(given)


def _first(options, *names):
    return next((options[name] for name in names if options.get(name) is not None), None)


class Artist(list):
    """What a drawing call gives back. The marks are made already, so it can change nothing."""

    __getattr__ = missing("matplotlib.Artist", "set_visible set_label set_color set_linewidth set_alpha")
    shows_nothing = True


class Axes:
    __getattr__ = missing("matplotlib.Axes", AXES_IGNORE)

    def __init__(self, figure):
        self.figure, self._drawn = figure, 0
        self._scene = Scene("matplotlib", axes=True, limits=[None] * 4, **figure._settings)
        self.spines = {side: Artist() for side in ("left", "right", "top", "bottom")}
        self.xaxis = self.yaxis = Artist()

    def _next_colour(self):
        self._drawn += 1
        return f"C{(self._drawn - 1) % 10}"

    def _draw(self, xs, ys, shape, size, colour):
        if len(xs) != len(ys):
            raise ValueError(f"x and y must be the same size, and they have {len(xs)} and {len(ys)} values")
        for start in range(0, len(xs), BATCH):
            marks = [shape, 0, 0] * len(xs[start : start + BATCH])
            marks[1::3], marks[2::3] = xs[start : start + BATCH], ys[start : start + BATCH]
            marks[0] = MOVE if shape == LINE and start == 0 else shape
            self._scene.draw(size, colour, marks)

    def _record(self, xs, ys):
        self._scene.points += [part for point in zip(xs, ys) for part in point]

    def scatter(self, x, y, s=None, c=None, marker=None, *, alpha=None, **options):
        xs, ys = _values(x), _values(y)
        edge = _first(options, "edgecolors", "edgecolor")
        rim = _first(options, "linewidths", "linewidth", "lw")
        rim = 0 if str(edge).lower() == "none" and edge is not None else 1 if rim is None else rim
        size = (36 if s is None else _values(s)[0]) ** 0.5 * (0.5 if marker == "." else 1) + rim
        given = _first({**options, "c": c}, "c", "color", "facecolor", "facecolors")
        given = self._next_colour() if given is None else given
        self._record(xs, ys)
        if isinstance(given, str) or (isinstance(given, tuple) and isinstance(given[0], Real) and len(given) in (3, 4)):
            # A dot that is nearly all edge has the edge's colour.
            self._draw(xs, ys, DOT, size, _colour(edge if isinstance(edge, str) and 0 < size < 2 * rim else given, alpha))
        else:
            colours = self._colours(list(given), options.get("cmap"))
            for at, (x, y) in enumerate(zip(xs, ys, strict=True)):
                self._scene.draw(size, _colour(colours[at % len(colours)], alpha), (DOT, x, y))
        return Artist()

    def _colours(self, given, cmap):
        if not isinstance(given[0], Real):
            return given
        ramp, low, high = fern_host.host.ramp(str(cmap or "viridis")).split(";"), min(given), max(given)
        return [ramp[int((len(ramp) - 1) * (value - low) / (high - low or 1))] for value in given]

    def plot(self, *given, alpha=None, **options):
        given = list(given)
        while given:
            xs = _values(given.pop(0))
            xs, ys = (xs, _values(given.pop(0))) if given and not isinstance(given[0], str) else (list(range(len(xs))), xs)
            form = given.pop(0) if given and isinstance(given[0], str) else ""
            # What is not a format is a colour's name.
            parts = {"colour": form} if FORMAT.sub("", form) else {part.lastgroup: part[0] for part in FORMAT.finditer(form)}
            marker = options.get("marker") or parts.get("marker")
            line = _first({**options, "form": parts.get("line", "" if "marker" in parts else "-")}, "linestyle", "ls", "form")
            colour = _colour(_first(options, "color", "c") or parts.get("colour") or self._next_colour(), alpha)
            width = _first({**options, "usual": 1.5}, "linewidth", "lw", "usual")
            self._record(xs, ys)
            if line.lower() not in ("", " ", "none") and width:
                self._draw(xs, ys, LINE, width, colour)
            if marker:
                size = _first({**options, "usual": 6}, "markersize", "ms", "usual") * (0.5 if marker == "." else 1)
                self._draw(xs, ys, DOT, 0.7 if marker == "," else size + 1, colour)
        return Artist([Artist()])

    def text(self, x, y, s, fontsize=10, color="black", ha="left", **_):
        self._scene.write(x, y, s, fontsize if isinstance(fontsize, Real) else 10, _colour(color), ha)

    def set_title(self, label, *_, **__):
        self._scene.set(title=str(label))

    def set_xlabel(self, label, *_, **__):
        self._scene.set(xLabel=str(label))

    def set_ylabel(self, label, *_, **__):
        self._scene.set(yLabel=str(label))

    def _limit(self, at, low, high):
        limits = list(self._scene.settings["limits"])
        limits[at : at + 2] = low if isinstance(low, (list, tuple)) else (low, high)
        self._scene.set(limits=limits)

    def set_xlim(self, left=None, right=None):
        self._limit(0, left, right)

    def set_ylim(self, bottom=None, top=None):
        self._limit(2, bottom, top)

    def invert_yaxis(self):
        self._scene.set(inverted=not self._scene.settings.get("inverted"))

    def set_aspect(self, aspect, *_, **__):
        self._scene.set(equal=aspect != "auto")

    def set_facecolor(self, colour):
        self._scene.set(background=_colour(colour))

    def set_axis_off(self):
        self._scene.set(axes=False)

    def grid(self, visible=True, *_, **__):
        self._scene.set(grid=bool(visible))

    def axis(self, option=None):
        if isinstance(option, (list, tuple)):
            self._scene.set(limits=list(option))
        elif option in ("equal", "scaled", "square", "image"):
            self.set_aspect("equal")
        elif option in ("off", False):
            self.set_axis_off()

    def set(self, **options):
        for name, value in options.items():
            getattr(self, f"set_{name}")(value)

    def clear(self):
        self._scene.clear()

    def get_xaxis(self):
        return Artist()

    cla, get_yaxis = clear, get_xaxis


class Figure:
    __getattr__ = missing("matplotlib.Figure", FIGURE_IGNORES)

    def __init__(self, figsize=None, facecolor=None, **_):
        self.axes, self.patch, self._settings = [], self, {}
        self.canvas = SimpleNamespace(draw=flush_now_and_then, flush_events=ignore, set_window_title=ignore)
        self.canvas.manager = self.canvas
        self.set_size_inches(figsize or rcParams.get("figure.figsize", (6.4, 4.8)))
        if facecolor or _state.dark:
            self.set_facecolor(facecolor or "black")

    def _set(self, **settings):
        self._settings.update(settings)
        for axes in self.axes:
            axes._scene.set(**settings)

    def set_size_inches(self, w, h=None):
        w, h = w if h is None else (w, h)
        # Sizes are in points.
        self._set(width=72 * w, height=72 * h)

    def set_facecolor(self, colour):
        self._set(background=_colour(colour))

    def add_subplot(self, *_, projection=None, **options):
        if projection:
            getattr(self, f"add_subplot(projection={projection!r})")
        self.axes.append(Axes(self))
        self.axes[-1].set(**{name: value for name, value in options.items() if f"set_{name}" in vars(Axes)})
        return self.axes[-1]

    def gca(self):
        return self.axes[-1] if self.axes else self.add_subplot()

    def suptitle(self, t, **_):
        self._set(title=str(t))

    def show(self):
        flush()

    add_axes = add_subplot


_state = SimpleNamespace(figure=None, dark=False, interactive=False)
style = SimpleNamespace(use=lambda name: setattr(_state, "dark", name == "dark_background"))


def figure(num=None, figsize=None, *_, **options):
    _state.figure = Figure(figsize, **options)
    return _state.figure


def gcf():
    return _state.figure or figure()


def gca():
    return gcf().gca()


def subplot(*given, **options):
    return gcf().add_subplot(*given, **options)


def subplots(nrows=1, ncols=1, **options):
    made = figure(**options)
    rows = [[made.add_subplot() for _ in range(ncols)] for _ in range(nrows)]
    return made, rows if min(nrows, ncols) > 1 else made.axes[0] if nrows == ncols else list(made.axes)


def suptitle(t, **_):
    gcf().suptitle(t)


def clf():
    gca().clear()


def close(*_):
    _state.figure = None


def ion():
    _state.interactive = True


def show(block=True):
    flush()
    if block and not _state.interactive:
        close()


def pause(interval):
    flush_now_and_then()


def _on_current_axes(name):
    return lambda *given, **options: getattr(gca(), name)(*given, **options)


IGNORED = f"{FIGURE_IGNORES} legend margins tick_params autoscale xticks yticks draw ioff rc box switch_backend"
axes = subplot
_functions = {
    **{name: ignore for name in IGNORED.split()},
    **{name: _on_current_axes(name) for name in "scatter plot text grid axis cla".split()},
    **{name: _on_current_axes(f"set_{name}") for name in "title xlabel ylabel xlim ylim".split()},
}
globals().update(_functions)
__all__ = [*_functions, *"figure gcf gca axes subplot subplots suptitle clf close ion show pause rcParams".split()]
__getattr__ = missing("matplotlib.pyplot")
