from fern_host import missing
from fern_pixels import Pixels


class Image:
    __getattr__ = missing("PIL.Image", "close")
    shows_nothing = True

    def __init__(self, mode, size, color=0):
        self.mode, self.size, (self.width, self.height) = mode, tuple(size), size
        self._pixels = Pixels("PIL", *size, self._colour(color))

    def _colour(self, given):
        if not isinstance(given, int):
            return given
        return (255 * bool(given),) * 3 if self.mode == "1" else (given,) * 3 if self.mode == "L" else given.to_bytes(4)[:0:-1]

    def _place(self, xy):
        # As in a list, a negative index counts from the end.
        x, y = (int(part) + size * (int(part) < 0) for part, size in zip(xy, self.size))
        if not self._pixels.holds(x, y):
            raise IndexError("image index out of range")
        return x, y

    def putpixel(self, xy, value):
        self._pixels.put(*self._place(xy), self._colour(value))

    def getpixel(self, xy):
        pixel = self._pixels.get(*self._place(xy))
        return pixel[0] if len(self.mode) == 1 else pixel[: len(self.mode)]

    def convert(self, mode):
        return self if mode in ("RGB", "RGBA") else getattr(self, f"convert({mode!r})")

    def load(self):
        return self

    def show(self, *_, **__):
        self._pixels.show()

    __getitem__, __setitem__, save = getpixel, putpixel, show


new = Image
__getattr__ = missing("PIL.Image")
