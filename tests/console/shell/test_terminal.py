"""The console as a process in a terminal: how it reads keys, and how it ends."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress

import pytest

from console.crash_log import untold_crashes
from console.folders import data_folder

pytestmark = pytest.mark.slow

pty = pytest.importorskip("pty")

BROKEN = """
import console.cli, console.shell.browser
console.shell.browser.Browser.move_to = None
console.cli.main()
"""


class Screen:
    def __init__(self, process, terminal):
        self.process, self.terminal = process, terminal

    def type(self, keys):
        os.write(self.terminal, keys.encode())

    def until(self, text):
        shown = b""
        while text.encode() not in shown:
            more = os.read(self.terminal, 65536)
            assert more, shown
            shown += more


@contextmanager
def console(book, program=("-m", "console")):
    """It is not the terminal's own process, so it gets no hang-up signal."""
    ours, its = pty.openpty()
    command = [sys.executable, *program, "--book", book._engine.database.path]
    environment = {**os.environ, "TERM": "xterm", "COLUMNS": "200", "LINES": "24"}
    process = subprocess.Popen(command, stdin=its, stdout=its, stderr=its, env=environment)
    os.close(its)
    try:
        screen = Screen(process, ours)
        screen.until("T1-B")
        yield screen
    finally:
        process.kill()
        process.wait()
        with suppress(OSError):
            os.close(ours)


def logs():
    return [path.read_text() for path in (data_folder() / "logs").iterdir()]


@pytest.mark.parametrize("arguments", [[], ["demo"]])
def test_without_a_terminal_it_says_so_and_makes_no_book(arguments):
    command = [sys.executable, "-m", "console", *arguments]
    ended = subprocess.run(command, input="", capture_output=True, text=True)
    assert ended.returncode == 1
    assert "needs a terminal" in ended.stderr
    assert not (data_folder() / "book.db").exists()


def test_it_ends_when_its_terminal_goes_away(market):
    with console(market) as screen:
        os.close(screen.terminal)
        assert screen.process.wait() == 1
    (log,) = logs()
    assert "terminal has gone" in log


def test_a_fatal_signal_leaves_a_log_that_the_next_launch_names(market):
    with console(market) as screen:
        assert untold_crashes() == []
        screen.process.send_signal(signal.SIGSEGV)
        screen.process.wait()
    (path,) = untold_crashes()
    assert "Segmentation fault" in path.read_text()
    assert untold_crashes() == []


def test_an_internal_error_ends_it_with_the_name_of_a_log(market):
    with console(market, ("-c", BROKEN)) as screen:
        screen.type("j")
        screen.until("Please send")
        assert screen.process.wait() == 1
    (log,) = logs()
    assert "TypeError" in log
    assert untold_crashes() == []


def test_esc_and_a_key_are_two_keys_ctrl_z_suspends_and_quitting_leaves_no_log(market):
    with console(market) as screen:
        screen.type("?\x1b2")
        screen.until("[2 Lots]")
        screen.type("e\x1b\r")  # Esc, and then Enter on a lot.
        screen.until("lot=L1")
        screen.type("\x1a")
        screen.until("\x1b[?1049l")  # It has given the screen back.
        assert os.WIFSTOPPED(os.waitpid(screen.process.pid, os.WUNTRACED)[1])
        screen.process.send_signal(signal.SIGCONT)
        screen.until("\x1b[?2004h")
        screen.type("q")
        screen.until("\x1b[?1049l")
        assert screen.process.wait() == 0
    assert logs() == []
