"""Parquet files, which are read in place."""

import json
from pathlib import Path

import pyarrow.parquet as pq

from recuento.intake.formats.sheet import Request, Scan, Sheet, trimmed
from recuento.sql import file_literal, identifier

_NUMERIC_TYPES = ("INT", "DOUBLE", "FLOAT", "DECIMAL")


def read_parquet(request: Request) -> Sheet:
    source = f"read_parquet({file_literal(request.path)})"
    return sheet_of_columns(request, source, stated_crs(request.path), request.path)


def scan_together(scans: list[Scan]) -> str:
    """One relation for files with the same columns, where `file_index` counts them from 0."""
    files = ", ".join(file_literal(scan.path) for scan in scans)
    return f"(select file_index, {_cells(scans[0].columns)} from read_parquet([{files}]))"


def stated_crs(path: Path) -> str | None:
    """The projection of a GeoParquet file. Where it states none, the format means degrees."""
    geo = json.loads((pq.read_metadata(path).metadata or {}).get(b"geo", "{}"))
    crs = geo.get("columns", {}).get(geo.get("primary_column"), {}).get("crs")
    return json.dumps(crs) if isinstance(crs, dict) else crs


def sheet_of_columns(
    request: Request, source: str, crs: str | None, path: Path | None = None
) -> Sheet:
    """Load a source whose columns are named and typed, and which has `file_row_number`."""
    query = f"describe select columns(lambda name: name != 'file_row_number') from {source}"
    columns = [(name, kind) for name, kind, *_ in request.database.execute(query).fetchall()]
    header, kinds = [name for name, _ in columns], [kind for _, kind in columns]
    request.matcher.find_header([header], request.label, only_row=True)
    request.database.execute(
        f"create view {request.relation} as select {_cells(columns)} from {source}"
    )
    numeric = frozenset(i for i, kind in enumerate(kinds) if any(w in kind for w in _NUMERIC_TYPES))
    return Sheet(
        request.label,
        request.relation,
        header,
        numeric,
        crs=crs,
        typed=numeric | {index for index, kind in enumerate(kinds) if kind in ("BOOLEAN", "DATE")},
        scan=Scan(path, columns) if path and "file_index" not in map(str.lower, header) else None,
    )


def _cells(columns: list[tuple[str, str]]) -> str:
    cells = ["file_row_number + 1 as row_index"]
    for index, (name, kind) in enumerate(columns):
        cell = stored = identifier(name)
        if kind in ("DOUBLE", "FLOAT"):
            cell = f"nullif({cell}, 'nan')"
        elif kind == "VARCHAR":
            cell = trimmed(cell)
        cells.append(f"{cell} as c{index}, {stored} as stored_{index}")
    return ", ".join(cells)
