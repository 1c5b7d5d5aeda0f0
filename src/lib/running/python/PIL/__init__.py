"""The calls of Pillow that set pixels."""

from fern_host import missing

from . import Image, ImageDraw  # noqa: F401

__getattr__ = missing("PIL")
