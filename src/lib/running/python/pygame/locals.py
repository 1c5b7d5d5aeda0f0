"""pygame's constants. No key is ever pressed here, so a key's number only has to differ from the others."""

from string import ascii_lowercase, digits

NOEVENT, QUIT, KEYDOWN, KEYUP, VIDEORESIZE, USEREVENT = 0, 256, 768, 769, 32769, 32866
MOUSEMOTION, MOUSEBUTTONDOWN, MOUSEBUTTONUP, MOUSEWHEEL = range(1024, 1028)
FULLSCREEN = RESIZABLE = DOUBLEBUF = HWSURFACE = SRCALPHA = NOFRAME = SCALED = 0

_NAMED_KEYS = """RETURN ESCAPE SPACE TAB BACKSPACE DELETE UP DOWN LEFT RIGHT HOME END PAGEUP PAGEDOWN PLUS MINUS EQUALS
    LCTRL RCTRL LSHIFT RSHIFT LALT RALT KP_PLUS KP_MINUS KP_ENTER F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12""".split()
globals().update({f"K_{key}": number for number, key in enumerate([*ascii_lowercase, *digits, *_NAMED_KEYS], 1)})
del ascii_lowercase, digits
