from matplotlib.pyplot import *  # noqa: F403
from matplotlib.pyplot import __getattr__  # noqa: F401
