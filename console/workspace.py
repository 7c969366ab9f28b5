"""The main screen: where keys become actions, and what actions have to work with."""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager
from dataclasses import replace

from rich.text import Text
from textual import events, work
from textual.app import ComposeResult
from textual.reactive import var
from textual.screen import Screen
from textual.widgets import Static

from console import cells
from console.actions import Action
from console.browser import Browser, Place
from console.desk import Desk
from console.forms.command_form import CommandForm
from console.forms.dialog import Dialog
from console.forms.staleness import Watched
from console.keymap import Keymap
from console.pages import Page, Row, Tab, home_of
from console.preferences import Memory
from console.widgets import bars
from console.widgets.bars import Bar
from store.internal import (
    VIEWS,
    Clock,
    Listing,
    Query,
    Refused,
    Result,
    Tx,
    filters,
    is_warning,
    language,
    words,
)

POLL_SECONDS = 0.4
_LULL_SECONDS = 0.04


class Workspace(Screen[None]):
    version = var(-1)
    """The journal's length as last seen. Open forms watch it."""

    def __init__(self, desk: Desk, keymap: Keymap, memory: Memory) -> None:
        super().__init__(classes=desk.mode)
        self.desk, self.keymap, self.memory = desk, keymap, memory
        self.trail: list[Place] = []
        """Where Esc goes back to."""
        page, tab = home_of(memory.view if memory.view in VIEWS else "obligations")
        self.browser = Browser(self, self._remembered(page, tab))
        self.grid = self.browser.grid
        self.caption = Static(id="caption", markup=False)
        """For a tour's words, and the running account of a day being played."""
        self._bars = {name: Bar(name) for name in ("top", "pages", "tabs", "keys")}
        self._status = Static(id="status", markup=False)
        self._alerts = Text()
        self._is_cut_off = False
        """Whether the status line says that the server is out of reach."""
        self.clock: Clock
        self._has_drawn = asyncio.Event()

    def compose(self) -> ComposeResult:
        top, pages, tabs, keys = self._bars.values()
        yield from (top, pages, tabs, self.browser, self.caption, self._status, keys)

    async def on_mount(self) -> None:
        self.caption.display = False
        try:
            await self._load_rows()
        except Refused:  # A remembered filter may not suit this book.
            self.browser.place = replace(self.browser.place, filter="")
            await self._load_rows()
        self.call_after_refresh(self._has_drawn.set)
        self._count_alerts()
        self.set_interval(POLL_SECONDS, self._poll)

    async def lull(self) -> None:
        """Background reading waits for this.

        The first rows go first, since another read may have to load every area; and a held key
        does not queue a query for each row.
        """
        await self._has_drawn.wait()
        await asyncio.sleep(_LULL_SECONDS)

    # Keys

    @property
    def actions(self) -> list[Action]:
        return self.keymap.actions(self.browser.place.tab)

    async def take_key(self, event: events.Key) -> bool:
        key = event.character if event.is_printable and event.key != "space" else event.key
        if found := next((each for each in self.actions if each.key == key), None):
            await self.perform(found)
        return found is not None

    async def perform(self, action: Action) -> None:
        try:
            if action.writes:
                self.require_writable()
            await action.run(self)
        except (Refused, OSError) as problem:
            self.complain(problem)

    def require_writable(self) -> None:
        if self.desk.is_read_only:
            rehearse = self.keymap.key_of("rehearse")
            raise Refused(
                "read-only", f"The book is read-only. Press {rehearse} to try it on a copy."
            )

    # Going places

    async def open_page(self, page: Page, tab: Tab | None = None) -> None:
        place = self._remembered(page, tab or page.tabs[0])
        self.trail.clear()
        self.say("")
        try:
            await self.go(place)
        except Refused:
            await self.go(replace(place, filter=place.tab.live))

    async def show(self, target: str, *, remember_way_back: bool = True) -> None:
        """Go to a view and a filter: `pids lot=L1`."""
        view, *terms = language.split(target)
        (page, tab), here = home_of(view.lower()), self.browser.place
        if self.trail and (tab, filters.join(terms)) == (here.tab, here.filter):
            return
        before = list(self.trail)
        self.trail[:] = [*before, self.browser.here] if remember_way_back else []
        try:
            await self.go(Place(page, tab, filters.join(terms), tab.sort))
        except Refused:
            self.trail[:] = before
            raise

    async def go(self, place: Place) -> None:
        async with self.busy("Reading"):
            await self.browser.go(place)
        if not self.trail:
            self.memory.view = place.tab.view
        self.draw_bars()

    async def open_form(self, *lines: str, rows: Sequence[Row] = ()) -> None:
        """The form for the start of a command, or for several of one verb."""
        self.require_writable()
        read = [language.read(language.split(line)) for line in lines]
        command = read[0][0]

        def prefilled(tx: Tx) -> list[dict[str, str]]:
            given = [{key: text for key, text in typed.items() if text} for _, typed in read]
            own = [each for each in command.parameters if each.key == "member" and each.is_required]
            desk = {"member": self.browser.member} if own and self.browser.member else {}
            return [{**desk, **each, **command.prefill(tx, each)} for each in given]

        watched = Watched(self.browser.place.tab.view, rows)
        await self.app.push_screen(
            CommandForm(self, command, await self.desk.read(prefilled), watched)
        )

    # Changing the book

    async def run(self, lines: Sequence[str]) -> list[Result]:
        """Send commands, all or none, and show the book as it then is."""
        self.require_writable()
        self.say("")
        async with self.busy("Running"):
            results = await self.desk.run(lines)
        await self.reload()
        many = f"{words.count(len(results), 'command')} sent. Last: " if len(results) > 1 else ""
        warnings = [note for each in results for note in each.notes if is_warning(note)]
        said = " ".join([f"✓ {many}{results[-1].message}", *warnings[:1]]) if results else ""
        self.say(said, cells.WARN if warnings else cells.GOOD)
        return results

    async def reload(self) -> None:
        await self._load_rows()
        self._count_alerts()

    async def _load_rows(self) -> None:
        self.clock = await self.desk.read(Clock.of)
        self.version = self.clock.version
        await self.browser.go()
        self.draw_bars()

    # Telling the user

    def say(self, message: object, style: str = "") -> None:
        self._is_cut_off = False
        self._status.update(cells.safe(str(message).replace("\n", " "), style))

    def complain(self, problem: object) -> None:
        """In the open dialog, or else on the status line."""
        if isinstance(self.app.screen, Dialog):
            self.app.screen.complain(problem)
        else:
            self.say(f"✗ {problem}", cells.BAD)

    @asynccontextmanager
    async def busy(self, doing: str) -> AsyncIterator[Callable[[int, int], None]]:
        """Say so if work is slow. Yields a function for its (done, total), from any thread."""
        began, share, has_shown = time.monotonic(), "", False

        def progress(done: int, total: int) -> None:
            nonlocal share
            share = f" {done / max(total, 1):.0%}"

        async def tick() -> None:
            nonlocal has_shown
            while True:
                await asyncio.sleep(0.5)
                self.say(f"{doing}…{share} {time.monotonic() - began:.0f} s", cells.WARN)
                has_shown = True

        ticking = asyncio.create_task(tick())
        try:
            yield progress
        finally:
            ticking.cancel()
            if has_shown:
                self.say("")

    def draw_bars(self) -> None:
        place, desk = self.browser.place, self.desk
        mode = desk.mode if desk.mode != "live" else "read-only" * desk.is_read_only
        if not self.has_class(desk.mode):
            self.set_classes(desk.mode)
        self._bars["top"].set(*bars.top_line(self.clock, mode), right=self._alerts)
        self._bars["pages"].set(*bars.page_line(place.page))
        self._bars["tabs"].display = len(place.page.tabs) > 1
        self._bars["tabs"].set(
            *bars.tab_line(place.page, place.tab), right=Text("Tab ⇥", cells.QUIET)
        )
        hints, always = self.keymap.footer(place.tab, desk)
        versions = [cells.key_hints(hints[:kept]) for kept in range(len(hints), -1, -1)]
        self._bars["keys"].set(*versions, right=cells.key_hints(always))

    def _remembered(self, page: Page, tab: Tab) -> Place:
        return Place(page, tab, self.memory.filters.get(tab.view, tab.live), tab.sort)

    async def _poll(self) -> None:
        """Pick up what other processes have done."""

        async def look() -> None:
            if await asyncio.to_thread(self.desk.engine.version) != self.version:
                await self.reload()
            if self._is_cut_off:
                self.say("✓ The book can be reached again.", cells.GOOD)

        await self._quietly(look())

    @work(exclusive=True, group="alerts")
    async def _count_alerts(self) -> None:
        async def count() -> None:
            query = Query("attention", f"member={self.browser.member}" * bool(self.browser.member))
            found = await self.desk.read(lambda tx: Listing(tx, query).summary().count)
            style = f"bold {cells.WARN}" if found else cells.QUIET
            key = (f" [{self.keymap.key_of('go-attention')}]", cells.QUIET)
            self._alerts = Text.assemble((words.count(found, "alert"), style), key)
            self.draw_bars()

        await self.lull()
        await self._quietly(count())

    async def _quietly(self, work: Awaitable[None]) -> None:
        try:
            await work
        except Refused as refusal:
            self.say(f"✗ {refusal}", cells.BAD)
            self._is_cut_off = refusal.code in ("no-connection", "connection-lost")
