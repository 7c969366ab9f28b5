"""A program in a pseudo-terminal, timed from outside, as its user would feel it."""

import os
import pty
import select
import subprocess
import termios
import time

from tests.bench.processes import peak_megabytes

LINES, COLUMNS = 40, 140
DOWN, UP, PAGE_DOWN, PAGE_UP, RIGHT = "\x1b[B", "\x1b[A", "\x1b[6~", "\x1b[5~", "\x1b[C"
ENTER, TAB, CLEAR = "\r", "\t", "\x15"
_PAUSE = 0.4
"""The seconds for which the screen is still before the next key."""
_PATIENCE = 120


class Terminal:
    def __init__(self, command):
        self._screen, device = pty.openpty()
        termios.tcsetwinsize(device, (LINES, COLUMNS))
        self._shown = b""
        self._began = time.perf_counter()
        self._process = subprocess.Popen(
            command,
            stdin=device,
            stdout=device,
            stderr=device,
            env=os.environ | {"TERM": "xterm-256color"},
            start_new_session=True,
        )
        os.close(device)

    def seconds_until(self, text):
        """From the start of the process."""
        while text.encode() not in self._shown:
            assert self._read(_PATIENCE), f"{text!r} never appeared."
        return time.perf_counter() - self._began

    def seconds_to_repaint(self, key, *showing, rest=_PAUSE):
        """From a key until these texts have been drawn, in order. Then it waits for stillness."""
        self.wait_until_still(0)
        self._shown, began = b"", time.perf_counter()
        os.write(self._screen, key.encode())
        for text in showing:
            while text.encode() not in self._shown:
                assert self._read(_PATIENCE), f"{key!r} never showed {text!r}."
            self._shown = self._shown.partition(text.encode())[2]
        seconds = time.perf_counter() - began
        self.wait_until_still(rest)
        return seconds

    def type(self, keys):
        os.write(self._screen, keys.encode())
        self.wait_until_still(_PAUSE)

    def wait_until_still(self, seconds):
        while self._read(seconds):
            self._shown = b""

    def quit(self):
        """Returns the most memory that it held."""
        self.type("q")
        megabytes = peak_megabytes(self._process)
        os.close(self._screen)
        return megabytes

    def _read(self, seconds):
        if not select.select([self._screen], [], [], seconds)[0]:
            return False
        try:
            self._shown += (read := os.read(self._screen, 1 << 20))
        except OSError:  # It has quit.
            return False
        return bool(read)
