"""What every format reader takes and gives."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path

import pyarrow as pa
from duckdb import DuckDBPyConnection

from recuento.intake.formats.rows import store_rows
from recuento.intake.headers import HeaderMatcher
from recuento.intake.mapping import Mapping

# How far down a header may be, under titles and notes.
HEADER_SEARCH_ROWS = 100
_SPACE = r"[\s\p{Z}\x{200B}\x{FEFF}\x1A]"


@dataclass(frozen=True)
class Request:
    database: DuckDBPyConnection
    path: Path
    label: str  # The file as messages name it.
    relation: str  # The name to load it under.
    mapping: Mapping
    matcher: HeaderMatcher


@dataclass(frozen=True)
class Unreadable:
    """The values of a column that were taken as missing before its rows were added up."""

    label: str
    header: str
    count: int
    rows: int


@dataclass(frozen=True)
class Scan:
    """A Parquet file that is read in place. Its relation has cell n, untidied, as `stored_n`."""

    path: Path
    columns: list[tuple[str, str]]  # Names and types.


@dataclass(frozen=True)
class Sheet:
    """A relation with `row_index` as a spreadsheet would show it, and cells `c0`, `c1`, ..."""

    label: str
    relation: str
    header: list[str]
    numeric: frozenset[int] = frozenset()  # Cells stored as numbers, so with no format to decide.
    set_aside: dict[str, int] = field(default_factory=dict)
    crs: str | None = None  # The projection that the file states for its shapes.
    above: list[str] | None = None  # The row over the header.
    continued: tuple["Sheet", ...] = ()  # Further sheets of the same table.
    weight: str = "1"  # The cell that says how many of the file's rows a row stands for.
    unreadable: tuple[Unreadable, ...] = ()
    warnings: tuple[str, ...] = ()
    typed: frozenset[int] = frozenset()  # Cells that are not stored as text.
    scan: Scan | None = None


def label_of(path: Path, folder: Path) -> str:
    return path.relative_to(folder).as_posix() if path.is_relative_to(folder) else path.name


def trimmed(cell: str) -> str:
    # The plain test spares almost every cell the costlier replacement.
    return (
        f"case when {cell} >= '!' and {cell} < '~' "
        f"and encode({cell})[-1:] between '!'::blob and '~'::blob then {cell} "
        f"else nullif(regexp_replace({cell}, '^{_SPACE}+|{_SPACE}+$', '', 'g'), '') end"
    )


def needed_cells(request: Request, header: list[str]) -> list[int]:
    """Person records keep only the cells that are used. Elsewhere any cell may say Total."""
    if request.matcher.table.personal:
        layout = request.matcher.match(header)
        return sorted(layout.taken.union(*(cells for _, cells in layout.area_choices)))
    return list(range(len(header)))


def sheet_of_rows(request: Request, label: str, loaded: str, header: list[str]) -> Sheet:
    """Load the relation `loaded`, which holds the rows under a header as text."""
    batches = request.database.sql(f"from {loaded}").to_arrow_table().to_batches()
    return sheet_of_batches(request, label, batches, header)


def sheet_of_batches(
    request: Request, label: str, batches: Iterable[pa.RecordBatch], header: list[str]
) -> Sheet:
    """Set aside the blank rows, notes and repeated headers among the rows under a header."""
    kept = needed_cells(request, header)
    set_aside = store_rows(request.database, request.relation, batches, header, kept)
    return Sheet(label, request.relation, header, set_aside=set_aside)


def cell_text(cell: object, decimal_mark: str | None = None) -> str:
    """Write a typed cell so that it can be read in only one way."""
    if isinstance(cell, float):
        if cell.is_integer():
            return str(int(cell))
        text = repr(cell)
        # A fourth decimal shows that the point of 1.234 does not group thousands.
        text += "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else ""
        return text.replace(".", ",") if decimal_mark == "comma" else text
    if isinstance(cell, datetime):
        return cell.isoformat(sep=" ")
    return cell.isoformat() if isinstance(cell, date) else str(cell)
