"""Shows what the real Matplotlib and Pillow have drawn, on a site that has them."""

import os
import sys
import warnings
from importlib.util import find_spec

import fern_host
from fern_host import carry_on, numbers
from pyodide.ffi import to_js

os.environ["MPLBACKEND"] = "Agg"
warnings.filterwarnings("ignore", ".*non-interactive")


def real(name):
    module = sys.modules.get(name)
    return module if module and "site-packages" in module.__file__ else None


def send(width, pixels, points):
    carry_on(fern_host.host.pixels(next(fern_host.keys), "", width, to_js(bytearray(pixels)), numbers(points), False))


def show_figures():
    pyplot = real("matplotlib.pyplot")
    for number in pyplot.get_fignums() if pyplot else ():
        figure = pyplot.figure(number)
        figure.canvas.draw()
        series = [
            points
            for axes in figure.axes[:1]
            for points in [*(each.get_offsets() for each in axes.collections), *(each.get_xydata() for each in axes.lines)]
        ]
        pixels = figure.canvas.buffer_rgba()
        pyplot.close(figure)
        send(pixels.shape[1], pixels.tobytes(), [part for points in series for part in points.ravel().tolist()])


def show_image(image, *_, **__):
    send(image.width, image.convert("RGBA").tobytes(), [])


def prepare():
    if (spec := find_spec("PIL")) and "site-packages" in spec.origin:
        from PIL import Image

        Image.Image.show = show_image
