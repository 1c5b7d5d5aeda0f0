"""As much of Matplotlib as a fern program uses to draw."""

from fern_host import missing

rcParams = {}
__getattr__ = missing("matplotlib", "use rc interactive")

from . import pyplot  # noqa: E402
