"""The panel under the table, which says more about the selected row."""

from typing import TYPE_CHECKING

from rich.console import RenderableType
from textual import work
from textual.containers import Vertical
from textual.widgets import Static

from console import cells
from console.pages import Panel, Row, Tab
from store.internal import Refused

if TYPE_CHECKING:
    from console.workspace import Workspace

_LEAST_ROWS = 5


class Detail(Vertical):
    def __init__(self, workspace: "Workspace", tab: Tab) -> None:
        self._text = Static(markup=False)
        super().__init__(self._text)
        self.is_zoomed = False
        self._workspace, self._tab = workspace, tab
        self._panel: Panel | None = None
        self._lines = 0
        """What its text needs."""
        self._room = self._rows = 0

    async def furnish(self, tab: Tab) -> None:
        self.workers.cancel_group(self, "detail")
        if self._panel:
            await self._panel.remove()
        self._tab, self._panel = tab, tab.panel() if tab.panel else None
        if self._panel:
            await self.mount(self._panel)
        self._text.display = bool(tab.detail)
        self.display = bool(tab.detail or tab.panel)
        self._write("")

    def share(self, room: int, rows: int) -> None:
        """It and the table's rows have `room` lines between them."""
        self._room, self._rows = room, rows
        self.fit()

    def fit(self) -> None:
        """Its usual height; more if its text needs that and the table can spare it."""
        usual = self._tab.detail_height + 1 + max(0, self.app.size.height - 24) // 4
        most = self._room - min(self._rows, 1 if self.is_zoomed else _LEAST_ROWS)
        spare = most if self.is_zoomed else self._room - self._rows
        height = max(1, min(most, max(usual, min(self._lines + 1, spare))))
        self.styles.height = height
        is_cut = self._lines >= height and not self.is_zoomed
        title = f"{self._workspace.keymap.key_of('zoom')} for more" if is_cut else None
        if title != self.border_title:
            self.border_title = title

    @work(exclusive=True, group="detail")
    async def show(self, row: Row | None) -> None:
        await self._workspace.lull()
        draw, desk = self._tab.detail, self._workspace.desk
        try:
            if self._panel:
                await self._panel.show(self._workspace, row)
            if draw:
                self._write(await desk.read_in_turn(lambda tx: draw(tx, row)) if row else "")
        except Refused as refusal:
            self._write(cells.safe(refusal, cells.BAD))

    def _write(self, content: RenderableType) -> None:
        self._text.update(content, layout=False)
        width = self._text.size.width
        self._lines = self._text.visual.get_height({}, width) if width else 0
        self.fit()
