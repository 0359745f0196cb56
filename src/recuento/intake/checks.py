"""Bad values and repeated keys, reported with their file, row and column."""

from recuento.declarations.inputs import ROW_KEY, Column
from recuento.errors import InputError
from recuento.intake.raw import RawTable
from recuento.intake.typed import TypedTable, bounds
from recuento.intake.values import labels, numbers
from recuento.sql import identifier, one_row

_LONGEST_QUOTE = 40


def check_values(typed: TypedTable, unreadable_share_limit: float) -> dict[str, int]:
    """Raise on what cannot be tolerated, and return each column's count of unreadable values."""
    raw = typed.raw
    declared = raw.table.columns
    # A census is too large to look through for faults that a column cannot have.
    doubted = [
        name
        for name in raw.present
        if name in typed.fallible or declared[name].required or declared[name].complete
    ]
    counts = "".join(
        f", [count_if(bad_{name}), count_if({identifier(name)} is null and not bad_{name})]"
        for name in doubted
    )
    rows, *by_column = one_row(
        raw.database, f"select count(*){counts} from {typed.relation} where set_aside is null"
    )
    if not rows:
        return {}
    problems, unreadable = [], {}
    for name, (bad, missing) in zip(doubted, by_column, strict=True):
        if name in typed.unsettled:
            continue
        column = declared[name]
        needed = column.required or (column.complete and missing < rows)
        tolerant = raw.table.personal and not needed and column.kind != "area"
        unreadable[name] = bad
        if bad > (unreadable_share_limit * rows if tolerant else 0):
            place, value = _first(typed, name, f"bad_{name}")
            shown = "the value" if raw.table.personal else repr(str(value)[:_LONGEST_QUOTE])
            problems.append(
                f"{place}: {shown} is not {_expected(column)}{_more(bad)}. {column.hint}".strip()
                + (" That is more than unreadable_share_limit allows." if tolerant else "")
            )
        if missing and needed:
            place, _ = _first(typed, name, f"{identifier(name)} is null and not bad_{name}")
            problems.append(f"{place}: a value is needed, and none is given{_more(missing)}.")
    if problems:
        raise InputError(*problems)
    return unreadable


def check_sheets(raw: RawTable, unreadable_share_limit: float) -> list[str]:
    """Hold what was lost in loading the files to the same limit, and return their warnings."""
    warnings = [warning for sheet, _ in raw.parts for warning in sheet.warnings]
    for lost in (lost for sheet, _ in raw.parts for lost in sheet.unreadable):
        found = f"{lost.label}, column {lost.header}: {lost.count:,} unreadable"
        if lost.count > unreadable_share_limit * lost.rows:
            raise InputError(f"{found}. That is more than unreadable_share_limit allows.")
        warnings.append(f"{found}, and taken as missing.")
    return warnings


def may_repeat(raw: RawTable, relation: str) -> bool:
    key = ", ".join(map(identifier, raw.table.key))
    hashed = ROW_KEY if raw.table.row_key else f"hash({key})"
    query = f"select count(distinct {hashed}) < count(*) from {relation}"
    return bool(key and one_row(raw.database, query)[0])


def check_key(raw: RawTable, relation: str) -> None:
    if not raw.table.key:
        return
    key = ", ".join(map(identifier, raw.table.key))
    # Comparing hashes first keeps a whole census within memory.
    repeats = raw.database.execute(
        f"""select list((part, row_index) order by part, row_index)[:2] as places, count(*) over ()
        from {relation}
        where hash({key}) in (select hash({key}) from {relation} group by all having count(*) > 1)
        group by {key} having count(*) > 1 order by places limit 1"""
    ).fetchall()
    if not repeats:
        return
    ((first_part, first_row), (part, row)), count = repeats[0]
    earlier = "" if part == first_part else f"{raw.parts[first_part][0].label}, "
    headers = [raw.header_of(name, part) for name in raw.table.key if name in raw.present]
    raise InputError(
        f"{raw.parts[part][0].label}, row {row}, column {', '.join(headers)}: repeats {earlier}row "
        f"{first_row}{_more(count)}. Each may appear only once."
        + (" If they are parts to be added, set sum_repeats: true." if raw.table.adds_up else "")
    )


def _first(typed: TypedTable, name: str, condition: str) -> tuple[str, object]:
    part, row_index, wide_cell, value = one_row(
        typed.raw.database,
        f"""select part, row_index, wide_cell, raw_{name} from {typed.relation}
        where set_aside is null and {condition} order by all limit 1""",
    )
    return typed.raw.place(part, row_index, wide_cell, name), value


def _expected(column: Column) -> str:
    if column.kind == "area":
        return "the code of an area in the areas file"
    if column.kind not in numbers.NUMBER_KINDS:
        return labels.expected(column)
    noun = {"integer": "a whole number", "year": "a year"}.get(column.kind, "a number")
    low, high = bounds(column)
    if low is not None and high is not None:
        return f"{noun} from {low:g} to {high:g}"
    if low is not None:
        return f"{noun} of at least {low:g}" + (" (it cannot be negative)" if low == 0 else "")
    return noun if high is None else f"{noun} of at most {high:g}"


def _more(count: int) -> str:
    return f" (and {count - 1:,} more like it)" if count > 1 else ""
