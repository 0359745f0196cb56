"""A table's files gathered into one relation, with the declared names but not yet typed."""

from dataclasses import dataclass, field
from pathlib import Path

import pyarrow as pa
from duckdb import DuckDBPyConnection

from recuento.declarations.inputs import Table
from recuento.errors import InputError
from recuento.intake.formats import load_sheet
from recuento.intake.formats.parquet import scan_together
from recuento.intake.formats.sheet import Request, Sheet, label_of
from recuento.intake.geometry import with_standard_geometry
from recuento.intake.headers import HeaderMatcher, Layout
from recuento.intake.mapping import Mapping
from recuento.intake.values.numbers import NUMBER_KINDS
from recuento.intake.words import EMPTY_MARKS, TOTAL_LABEL
from recuento.sql import identifier, literal, one_row

# The same label, in any of the cells that a separator has joined.
_TOTAL_CELL = TOTAL_LABEL.replace("^", r"(?:^|\x1F)").replace("$", r"$|\x1F")


@dataclass
class RawTable:
    """`relation` has part, row_index, wide_cell, rows_read, wanted, says_total and `present`.

    For each code x it also has `dotted_x`, a quick sign that the code may hold a point.
    """

    database: DuckDBPyConnection
    table: Table
    mapping: Mapping
    parts: list[tuple[Sheet, Layout]]
    present: list[str] = field(default_factory=list)
    numeric: set[str] = field(default_factory=set)
    _labels: dict[str, dict[str, int]] = field(default_factory=dict)

    @property
    def relation(self) -> str:
        return f"raw_{self.table.name}"

    @property
    def label(self) -> str:
        first = self.parts[0][0].label
        return first if len(self.parts) == 1 else f"{first} and {len(self.parts) - 1} more"

    def header_of(self, column: str, part: int = 0, wide_cell: int | None = None) -> str:
        sheet, layout = self.parts[part]
        cells = layout.columns.get(column, [] if wide_cell is None else [wide_cell])
        return " + ".join(sheet.header[index].strip() for index in cells) or column

    def place(self, part: int, row_index: int, wide_cell: int | None, column: str) -> str:
        header = self.header_of(column, part, wide_cell)
        return f"{self.parts[part][0].label}, row {row_index}, column {header}"

    def labels(self, column: str) -> dict[str, int]:
        """Count the rows of each distinct value."""
        if column not in self._labels:
            query = f"select {identifier(column)}, count(*) from {self.relation} where wanted"
            counts = self.database.execute(query + " group by all").fetchall()
            self._labels[column] = {label: rows for label, rows in counts if label is not None}
        return self._labels[column]

    def area_labels(self) -> list[list[str]]:
        """The distinct values of each column of areas."""
        areas = [name for name in self.present if self.table.columns[name].kind == "area"]
        return [sorted(self.labels(name)) for name in areas]


def gather(
    database: DuckDBPyConnection, table: Table, mapping: Mapping, files: list[Path], folder: Path
) -> RawTable:
    matcher = HeaderMatcher(table, mapping)
    parts = []
    for number, path in enumerate(files):
        relation = f"sheet_{table.name}_{number}"
        request = Request(database, path, label_of(path, folder), relation, mapping, matcher)
        first = load_sheet(request)
        parts += [_laid_out(request, sheet) for sheet in (first, *first.continued)]
    return assemble(database, matcher, parts)


def assemble(
    database: DuckDBPyConnection, matcher: HeaderMatcher, parts: list[tuple[Sheet, Layout]]
) -> RawTable:
    raw = RawTable(database, matcher.table, matcher.mapping, parts)
    located = matcher.elsewhere.union(
        *([*layout.columns, *layout.wide_fields, layout.wide_value] for _, layout in parts)
    )
    raw.present = [name for name in raw.table.columns if name in located]
    raw.numeric = {name for name in raw.present if _is_stored_as_number(raw, name)}
    selects = [_select(raw, numbers) for numbers in _alike_parts(raw)]
    # Lengthening a wide file is too costly to repeat for each column that is then looked at.
    kind = "table" if any(layout.wide for _, layout in parts) else "view"
    database.execute(f"create {kind} {raw.relation} as {' union all '.join(selects)}")
    return raw


def _laid_out(request: Request, sheet: Sheet) -> tuple[Sheet, Layout]:
    layout = request.matcher.match(sheet.header, sheet.above)
    if layout.missing:
        under = request.mapping.wide.get("under")
        raise InputError(f"{sheet.label}: found no columns of values under the heading {under}.")
    for name, cells in layout.columns.items():
        if request.matcher.table.columns[name].kind == "geometry":
            sheet = with_standard_geometry(request, sheet, cells[0])
    if len(layout.area_choices) > 1:
        fits = [
            f"count_if({template.fits([f'c{index}::varchar' for index in cells])})"
            for template, cells in layout.area_choices
        ]
        rows = one_row(request.database, f"select {', '.join(fits)} from {sheet.relation}")
        layout.use("area_code", *layout.area_choices[rows.index(max(rows, key=lambda n: n or 0))])
        layout.unused = [
            name.strip()
            for index, name in enumerate(sheet.header)
            if name.strip() and index not in layout.taken
        ]
    return sheet, layout


def _is_stored_as_number(raw: RawTable, name: str) -> bool:
    if raw.table.columns[name].kind not in NUMBER_KINDS:
        return False
    if name in raw.mapping.constants:
        return isinstance(raw.mapping.constants[name], int | float)
    return name not in raw.mapping.values and all(
        sheet.numeric.issuperset(layout.columns.get(name, layout.wide))
        and len(layout.columns.get(name, [])) <= 1
        and name not in (*layout.wide_fields, *layout.templates)
        for sheet, layout in raw.parts
    )


def _alike_parts(raw: RawTable) -> list[list[int]]:
    """Runs of Parquet files that can be read as one. Each query would otherwise plan every file."""
    runs: list[list[int]] = []
    for number, (sheet, layout) in enumerate(raw.parts):
        before, its_layout = raw.parts[number - 1]
        can_join = number and raw.table.personal and not layout.wide and layout == its_layout
        if can_join and sheet.scan and before.scan and sheet.scan.columns == before.scan.columns:
            runs[-1].append(number)
        else:
            runs.append([number])
    return runs


def _select(raw: RawTable, numbers: list[int]) -> str:
    sheet, layout = raw.parts[numbers[0]]
    part, rows = str(numbers[0]), _lengthened(raw, sheet, layout)
    if len(numbers) > 1:
        part += " + file_index::integer"
        rows = scan_together([scan for n in numbers if (scan := raw.parts[n][0].scan)])
    wanted = [
        f"{_comparable(f'c{index}')} in ({', '.join(_comparable(literal(v)) for v in values)})"
        for name, index in layout.filters.items()
        if (values := raw.mapping.where[name])
    ]
    text = [f"c{i}::varchar" for i in range(len(sheet.header)) if i not in layout.wide]
    totals = f"regexp_matches(concat_ws(chr(31), {', '.join(text) or 'null'}), '{_TOTAL_CELL}')"
    columns = [
        f"{part} as part, row_index, {'wide_cell' if layout.wide else 'null::int'} as wide_cell",
        f"{sheet.weight} as rows_read",
        f"coalesce({' and '.join(wanted) or 'true'}, false) as wanted",
        f"{'false' if raw.table.personal else totals} as says_total",
    ]
    for name in raw.present:
        cell = _cell(raw, sheet, layout, name)
        columns.append(f"{cell} as {identifier(name)}")
        if raw.table.columns[name].kind == "code":
            columns.append(f"{_is_dotted(raw, sheet, layout, name)} as dotted_{name}")
    return f"select {', '.join(columns)} from {rows}"


def _is_dotted(raw: RawTable, sheet: Sheet, layout: Layout, name: str) -> str:
    """Looks at the cells as stored, which spares a census their tidying."""
    is_made = name in (*raw.mapping.constants, *raw.mapping.values, *layout.templates)
    if is_made or name not in layout.columns:
        return "true"
    cells = [f"{'stored_' if sheet.scan else 'c'}{index}" for index in layout.columns[name]]
    return "(" + " or ".join(f"contains({cell}::varchar, '.')" for cell in cells) + ")"


def _lengthened(raw: RawTable, sheet: Sheet, layout: Layout) -> str:
    """Turn each cell of a wide file into a row, beside what its header says."""
    if not layout.wide:
        return sheet.relation
    headers = [{"wide_cell": index, **said} for index, said in layout.wide.items()]
    raw.database.register(f"{sheet.relation}_headers", pa.Table.from_pylist(headers))
    stored = "double" if layout.wide_value in raw.numeric else "varchar"
    cells = ", ".join(f"c{index}::{stored}" for index in layout.wide)
    return f"""(
        select *, unnest([{cells}]) as wide_value, unnest({list(layout.wide)}) as wide_cell
        from {sheet.relation}
    ) join {sheet.relation}_headers using (wide_cell)"""


def _cell(raw: RawTable, sheet: Sheet, layout: Layout, name: str) -> str:
    column, mapping = raw.table.columns[name], raw.mapping
    if name in mapping.constants:
        cells = [literal(mapping.constants[name])]
    elif name in layout.wide_fields:
        cells = [identifier(name)]
    elif name == layout.wide_value:
        cells = ["wide_value"]
    elif name not in layout.columns and column.complete and column.kind in ("zone", "sex", "age"):
        cells = ["'Total'" if name in raw.table.key else "null"]  # Only other parts are split so.
    else:
        cells = [f"c{index}" for index in layout.columns.get(name, [])] or ["null"]
    if name in raw.numeric or column.kind == "geometry":
        return cells[0]
    texts = [f"{cell}::varchar" for cell in cells]
    # NA can be a name, or the code of an area.
    can_be_marked = column.kind != "text" and not (
        column.required and column.kind in ("code", "area")
    )
    if can_be_marked and not {f"c{index}" for index in sheet.typed}.issuperset(cells):
        texts = list(map(without_empty_marks, texts))
    if name in layout.templates and name not in mapping.constants:
        return _recoded(layout.templates[name].sql(texts), mapping, name)
    if len(texts) > 1 and column.kind == "text":
        return _recoded(f"nullif(concat_ws(' ', {', '.join(texts)}), '')", mapping, name)
    joint = {"code": " || '-' || ", "area": " || "}.get(column.kind, " || ' ' || ")
    return _recoded(joint.join(texts), mapping, name)


def without_empty_marks(text: str) -> str:
    # DuckDB would make a join of `in`, and perform it even for columns that are not read.
    marks = " ".join(f"when {text} = {literal(mark)} then null" for mark in EMPTY_MARKS)
    # No mark is long, or starts with a digit or an early capital.
    is_plain = f"strlen({text}) > {max(map(len, EMPTY_MARKS))} or ({text} >= '0' and {text} < 'N')"
    return f"case when {is_plain} then {text} {marks} else {text} end"


def _recoded(cell: str, mapping: Mapping, name: str) -> str:
    cases = [
        f"when {_comparable(literal(label))} then {literal(replacement)}"
        for label, replacement in mapping.values.get(name, {}).items()
    ]
    return f"case {_comparable(cell)} {' '.join(cases)} else {cell} end" if cases else cell


def _comparable(cell: str) -> str:
    return rf"regexp_replace(strip_accents(lower(({cell})::varchar)), '^0*(\d+)(\.0+)?$', '\1')"
