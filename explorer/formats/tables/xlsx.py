"""Excel workbooks. One sheet is read, as a table or a matrix."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from explorer.formats.archives import uncompressed_workbook
from explorer.formats.draft import Draft
from explorer.formats.limits import MAX_CELLS, check_size
from explorer.formats.model import ReadError
from explorer.formats.names import names_ends
from explorer.formats.tables.header import MOST_TITLES
from explorer.formats.tables.rows import Row, Table, trimmed
from explorer.formats.tables.tabular import row_candidates
from explorer.formats.weighing import read_best
from explorer.wording import quote

_MAX_ROWS = 2**20  # Excel's own limit
_OTHER_ZIPS = {"word/": "a Word document", "ppt/": "a PowerPoint file", "content.xml": "an OpenDocument file"}

# openpyxl warns of styles and extensions that it drops; only the values are needed here.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")


def read(data: bytes, draft: Draft) -> None:
    from openpyxl import load_workbook  # slow to import, and seldom needed

    with _damage_reported(draft):
        _refuse_other_documents(data)
        data = uncompressed_workbook(data, draft)
        workbook = load_workbook(_WatchedFile(data, draft), read_only=True, data_only=True, keep_links=False)
    draft.preview.format, draft.unit = "adjlist" if draft.options.format == "adjlist" else "xlsx", "row"
    sheets = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
    lengths = {sheet: sheet.max_row or _MAX_ROWS for sheet in sheets}
    if not sheets:
        raise ReadError("The workbook has no visible sheet.")
    sheet = max(sheets[:20], key=lambda sheet: _promise(sheet, draft))
    if len(sheets) > 1:
        draft.note(f"Only the sheet {quote(sheet.title)} was read, of {len(sheets)}.")
    rows = []
    for row in _rows(sheet, draft):
        rows.append(row)
        if len(rows) % 500 == 0:
            draft.report(row.line / lengths[sheet])
    check_size(arcs=len(rows) - MOST_TITLES)
    read_best(row_candidates(Table.of(rows, "xlsx"), draft), draft)


class _WatchedFile(io.BytesIO):
    """Gives the caller a chance to stop while openpyxl loads a long table of strings."""

    def __init__(self, data: bytes, draft: Draft) -> None:
        super().__init__(data)
        self.draft = draft

    def read(self, size: int | None = -1) -> bytes:
        self.draft.report()
        return super().read(size)


@contextmanager
def _damage_reported(draft: Draft) -> Iterator[None]:
    """A damaged workbook makes zipfile and openpyxl raise nearly anything."""
    try:
        yield
    except ReadError:
        raise
    except Exception as error:
        draft.report()  # raises again if it was the caller who stopped the work
        raise ReadError(f"The file is not a readable Excel workbook: {quote(str(error))}.") from None


def _refuse_other_documents(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
    if "xl/workbook.xml" not in names:
        kinds = (kind for start, kind in _OTHER_ZIPS.items() if any(name.startswith(start) for name in names))
        raise ReadError(f"The file is {next(kinds, 'a packed document')}, not a graph or an .xlsx workbook.")


def _promise(sheet: Any, draft: Draft) -> tuple[bool, bool]:
    """Best is a sheet whose header names a source and a target, then any with two columns."""
    top = list(islice(_rows(sheet, draft), MOST_TITLES))
    return any(names_ends(row.cells) for row in top), any(len(row.cells) > 1 for row in top)


def _rows(sheet: Any, draft: Draft) -> Iterator[Row]:
    cells = 0
    with _damage_reported(draft):
        sheet.reset_dimensions()  # some programs state them wrongly, and cells beyond would be lost
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            cells += len(values)
            if number > _MAX_ROWS or cells > MAX_CELLS:
                raise ReadError(f"The sheet is too large: the limit is {_MAX_ROWS:,} rows and {MAX_CELLS:,} cells.")
            row = trimmed(number, [_text(value) for value in values], "row")
            if row.cells:
                yield row


def _text(value: object) -> str:
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value).strip()
