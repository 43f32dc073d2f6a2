"""Sets up an X server's keyboard so that what is typed does not depend on how soon a program reads it."""
import ctypes

XLIB = ctypes.CDLL("libX11.so.6")
XLIB.XOpenDisplay.restype = ctypes.c_void_p
XLIB.XGetKeyboardMapping.restype = ctypes.POINTER(ctypes.c_ulong)
KEYCODES = range(9, 256)


class Keyboard:
    def __init__(self, display_name):
        self.display = ctypes.c_void_p(XLIB.XOpenDisplay(display_name.encode()))
        assert self.display, f"cannot open the display {display_name}"
        XLIB.XAutoRepeatOff(self.display)
        width = ctypes.c_int()
        symbols = XLIB.XGetKeyboardMapping(self.display, KEYCODES[0], len(KEYCODES), ctypes.byref(width))
        self.spare = [code for row, code in enumerate(KEYCODES) if not any(symbols[row * width.value:(row + 1) * width.value])]
        XLIB.XFree(symbols)
        self.added = set()

    def add_keys_for(self, text):
        """xdotool would borrow a key for a character that has none, and give it back before a slow program has looked."""
        for character in sorted(set(text) - self.added):
            if not character.isascii():
                assert self.spare, f"no key is left for “{character}”"
                symbol = ord(character) if ord(character) < 0x100 else 0x1000000 + ord(character)
                XLIB.XChangeKeyboardMapping(self.display, self.spare.pop(), 2, (ctypes.c_ulong * 2)(symbol, symbol), 1)
                self.added.add(character)
        XLIB.XSync(self.display, False)

    def close(self):
        XLIB.XCloseDisplay(self.display)
