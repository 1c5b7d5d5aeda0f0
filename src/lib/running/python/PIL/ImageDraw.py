from fern_host import missing


def _corners(xy):
    parts = [part for item in xy for part in (item if isinstance(item, (tuple, list)) else [item])]
    return list(zip(parts[::2], parts[1::2]))


class Draw:
    __getattr__ = missing("PIL.ImageDraw")

    def __init__(self, im, mode=None):
        self._pixels = im._pixels
        self._colour = lambda *given: im._colour(next((each for each in given if each is not None), "white"))

    def point(self, xy, fill=None):
        for x, y in _corners(xy):
            self._pixels.put(x, y, self._colour(fill))

    def line(self, xy, fill=None, width=0):
        corners = _corners(xy)
        for start, end in zip(corners, corners[1:]):
            self._pixels.line(start, end, self._colour(fill))

    def ellipse(self, xy, fill=None, outline=None, width=1):
        (x, y), (u, v) = _corners(xy)
        self._pixels.oval((x + u + 1) / 2, (y + v + 1) / 2, (u - x + 1) / 2, (v - y + 1) / 2, self._colour(fill, outline))

    def rectangle(self, xy, fill=None, outline=None, width=1):
        (x, y), (u, v) = _corners(xy)
        self._pixels.box(x, y, u - x + 1, v - y + 1, self._colour(fill, outline))


__getattr__ = missing("PIL.ImageDraw")
