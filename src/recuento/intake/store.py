"""One input table, from its raw relation to a Parquet file with every declared column."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from recuento.declarations.inputs import ROW_KEY, Table
from recuento.errors import InputError, collecting
from recuento.intake.age_gaps import check_age_gaps
from recuento.intake.area_codes import AreaCodes
from recuento.intake.checks import check_key, check_sheets, check_values, may_repeat
from recuento.intake.geometry import merged_shapes
from recuento.intake.raw import RawTable
from recuento.intake.totals import set_totals_aside, split_columns
from recuento.intake.typed import TypedTable
from recuento.intake.values.ages import ALL_AGES
from recuento.sql import file_literal, identifier, literal


@dataclass
class Receipt:
    """What became of a table's rows and values."""

    rows: dict[str, dict[str, int]] = field(default_factory=dict)  # By file and disposition.
    stored: int = 0
    filled: dict[str, int] = field(default_factory=dict)
    unreadable: dict[str, int] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def store_table(raw: RawTable, areas: AreaCodes, settings: dict[str, Any], path: Path) -> Receipt:
    typed = TypedTable(raw, areas, settings)
    receipt, problems = Receipt(), list(typed.problems)
    with collecting(problems):
        receipt.warnings += check_sheets(raw, settings["unreadable_share_limit"])
        receipt.unreadable = check_values(typed, settings["unreadable_share_limit"])
    rows = _complete(typed)
    used = f"(from {rows} where set_aside is null)"
    # Records are many, and their keys are compared far sooner once they are stored.
    stored_first = raw.table.personal and not problems and not raw.mapping.sum_repeats
    if not (raw.mapping.sum_repeats or stored_first) and typed.unsettled.isdisjoint(raw.table.key):
        with collecting(problems):
            check_key(raw, _with_sound_keys(typed, used) if problems else used)
    if problems:
        raise InputError(*problems)
    if raw.table.adds_up:
        receipt.warnings += set_totals_aside(raw, rows, settings["total_tolerance"])
    elif raw.mapping.sum_repeats:
        used = merged_shapes(raw.database, raw.table, used)
    _check_required_splits(raw, used)
    if not raw.mapping.sum_repeats and "age" not in raw.mapping.where:
        receipt.warnings += check_age_gaps(raw, used)
    raw.database.execute(
        f"copy ({_with_row_key(raw.table, _final_query(raw, used))}) to {literal(path)} "
        "(format parquet, write_bloom_filter false)"
    )
    if stored_first and may_repeat(raw, f"read_parquet({file_literal(path)})"):
        check_key(raw, used)
    _count(raw, rows if raw.table.adds_up else typed.dispositions, path, receipt)
    return receipt


def store_empty(database: DuckDBPyConnection, table: Table, path: Path) -> None:
    columns = [f"null::{c.stored_type} as {identifier(c.name)}" for c in table.columns.values()]
    query = _with_row_key(table, f"select {', '.join(columns)} limit 0")
    database.execute(f"copy ({query}) to {literal(path)}")


def _with_row_key(table: Table, query: str) -> str:
    """The key is made here because DuckDB and Spark share no hash that is quick enough."""
    if not table.row_key:
        return query
    values = ", ".join([literal(table.row_key), *map(identifier, table.key)])
    return f"select *, (hash(to_json([{values}])) >> 1)::bigint as {ROW_KEY} from ({query})"


def _complete(typed: TypedTable) -> str:
    """Add the absent columns, the defaults, and the marks of rows that are not split."""
    raw, columns = typed.raw, []
    marks = split_columns(raw)
    group = [
        identifier(name) for name in raw.table.key if name in raw.present and name not in marks
    ]
    for name, column in raw.table.columns.items():
        value = identifier(name) if name in raw.present else "null"
        if name in marks and name not in raw.present:
            value = marks[name]
        elif name in marks:
            # Among counts, a blank beside rows that are split is an unknown and not their total.
            stated = f"count(raw_{name}) over (partition by {', '.join(['set_aside', *group])})"
            unsplit = f"{stated} = 0" if raw.table.adds_up else f"raw_{name} is null"
            value = f"case when {unsplit} then {marks[name]} else {value} end"
        elif column.default is not None:
            value = f"coalesce({value}, {literal(column.default)}::{column.stored_type})"
        columns.append(f"({value})::{column.stored_type} as {identifier(name)}")
    rows = f"rows_{raw.table.name}"
    raw.database.execute(
        f"""create {"table" if raw.table.adds_up else "view"} {rows} as
        select part, row_index, wide_cell, rows_read, set_aside, {", ".join(columns)}
        from {typed.relation}"""
    )
    return rows


def _with_sound_keys(typed: TypedTable, used: str) -> str:
    """Leave out the rows whose keys only seem equal, because they could not be read."""
    columns = [typed.raw.table.columns[n] for n in typed.raw.table.key if n in typed.raw.present]
    lost = [f"{identifier(c.name)} is null" if c.required else f"bad_{c.name}" for c in columns]
    return f"""(select rows.* from {used} as rows
        anti join (from {typed.relation} where {" or ".join(lost) or "false"}) as lost
        on (rows.part, rows.row_index) = (lost.part, lost.row_index))"""


def _check_required_splits(raw: RawTable, used: str) -> None:
    for name, column in raw.table.columns.items():
        if column.kind != "age" or not column.required:
            continue
        query = f"""select part, row_index, wide_cell from {used}
            where {identifier(name)} = {ALL_AGES} order by all limit 1"""
        for part, row_index, wide_cell in raw.database.execute(query).fetchall():
            place = raw.place(part, row_index, wide_cell, name)
            raise InputError(f"{place}: a total over all ages, where each age is needed.")


def _final_query(raw: RawTable, used: str) -> str:
    columns = []
    for name, column in raw.table.columns.items():
        value = identifier(name)
        if column.kind == "age":
            value = f"nullif({value}, {ALL_AGES})"
        elif raw.mapping.sum_repeats and name in raw.table.adds_up:
            value = f"sum({value})::{column.stored_type}"
        columns.append(f"{value} as {identifier(name)}")
    grouping = " group by all" if raw.mapping.sum_repeats else ""
    return f"select {', '.join(columns)} from {used}{grouping}"


def _report_recognition(raw: RawTable, receipt: Receipt) -> None:
    layout = raw.parts[0][1]
    found = [
        f"{name} from {raw.header_of(name)}" for name in layout.recognised if name in layout.columns
    ]
    if layout.wide and not raw.mapping.wide:
        found.append(
            f"{layout.wide_value} from a column for each {' and '.join(layout.wide_fields)}"
        )
    if found:
        receipt.notes.append(f"{raw.label}: read {', '.join(found)}.")
    if any("date" in layout.recognised for _, layout in raw.parts):
        receipt.warnings.append(
            f"{raw.label}: gives years and no dates, so its counts are dated 30 June. For another "
            f"day, set inputs.{raw.table.name}.constants.date in settings.yml."
        )


def _filled_counts(database: DuckDBPyConnection, path: Path) -> tuple[int, dict[str, int]]:
    """A stored file's rows, and the values in each column, from its footer."""
    query = f"""select path_in_schema, sum(num_values), sum(num_values - stats_null_count)
        from parquet_metadata({file_literal(path)}) group by all"""
    columns = database.execute(query).fetchall()
    return columns[0][1] if columns else 0, {name: filled for name, _, filled in columns}


def _count(raw: RawTable, rows: str, path: Path, receipt: Receipt) -> None:
    for sheet, layout in raw.parts:
        receipt.rows[sheet.label] = dict(sheet.set_aside)
        if layout.unused and sheet is raw.parts[0][0]:
            shown = ", ".join(layout.unused[:12]) + (", ..." if len(layout.unused) > 12 else "")
            receipt.notes.append(f"{raw.label}: columns not used: {shown}.")
    _report_recognition(raw, receipt)
    query = f"select part, coalesce(set_aside, 'used'), sum(rows_read) from {rows} group by all"
    overall: Counter[str] = Counter()
    for part, disposition, count in raw.database.execute(query).fetchall():
        dispositions = receipt.rows[raw.parts[part][0].label]
        dispositions[disposition] = dispositions.get(disposition, 0) + count
        overall[disposition] += count
    if overall["filtered"] and not overall["used"]:
        raise InputError(f"{raw.label}: no row passes inputs.{raw.table.name}.where.")
    receipt.stored, filled = _filled_counts(raw.database, path)
    receipt.filled = {name: filled.get(name, 0) for name in raw.present}
    if not receipt.stored:
        receipt.notes.append(f"{raw.label}: has no rows, so it counts as absent.")
    receipt.warnings += [
        f"{raw.label}, column {raw.header_of(name)}: {count:,} unreadable, and taken as missing."
        for name, count in receipt.unreadable.items()
        if count
    ]
