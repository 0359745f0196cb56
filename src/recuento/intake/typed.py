"""The raw relation with every column parsed, and each bad value marked."""

from dataclasses import dataclass
from typing import Any

import pyarrow as pa

from recuento.declarations.inputs import Column
from recuento.errors import InputError
from recuento.intake.area_codes import AreaCodes
from recuento.intake.raw import RawTable
from recuento.intake.values import AmbiguousError, ages, labels, numbers
from recuento.intake.words import TOTAL_LABEL, TOTAL_WORDS, UNKNOWN_WORDS
from recuento.sql import identifier, literal, literals, one_row

_KIND_BOUNDS = {"count": (0, None), "year": (1500, 2500)}


@dataclass(frozen=True)
class _Parsed:
    value: str
    bad: str = "false"
    join: str = ""
    step: str = ""  # A column that is worked out once, for `value` and `bad` to read.


def bounds(column: Column) -> tuple[float | None, float | None]:
    low, high = _KIND_BOUNDS.get(column.kind, (None, None))
    return (low if column.min is None else column.min, high if column.max is None else column.max)


def _is_spelt_out(column: Column, label: str, value: str | None) -> bool:
    """Whether a label is its own value, and so needs no looking up."""
    return value == (label.capitalize() if column.kind == "boolean" else label)


class TypedTable:
    """`relation` has, for each present column x, `x`, `raw_x` and `bad_x`, and `set_aside`."""

    def __init__(self, raw: RawTable, areas: AreaCodes, settings: dict[str, Any]) -> None:
        self.raw, self.areas = raw, areas
        self.relation = f"typed_{raw.table.name}"
        self.date_order = raw.mapping.date_order or settings["date_order"]
        self.decimal_mark = raw.mapping.decimal_mark or settings["decimal_mark"]
        self.parsers: dict[str, labels.Parser] = {}
        self.problems: list[str] = []
        self.unsettled: set[str] = set()  # The columns that cannot be read until an option is set.
        self.marks = {
            name: numbers.marks_in_use(
                raw.database, raw.relation, identifier(name), raw.table.columns[name]
            )
            for name in raw.present
            if raw.table.columns[name].kind in numbers.NUMBER_KINDS and name not in raw.numeric
        }
        parsed = self._parse_all()
        self.fallible = {name for name, item in parsed.items() if item.bad != "false"}
        self._create(parsed)

    def _parse_all(self) -> dict[str, _Parsed]:
        parsed = {}
        for name in self.raw.present:
            try:
                parsed[name] = self._parse(self.raw.table.columns[name])
            except AmbiguousError as error:
                self.unsettled.add(name)
                parsed[name] = _Parsed(f"null::{self.raw.table.columns[name].stored_type}")
                self.problems.append(
                    f"{self.raw.label}, column {self.raw.header_of(name)}: {error}. In "
                    f"settings.yml, under inputs.{self.raw.table.name}, set {error.option}."
                )
        return parsed

    def _create(self, parsed: dict[str, _Parsed]) -> None:
        columns = [
            f"{item.value} as {identifier(name)}, raw.{identifier(name)} as raw_{name}, "
            f"coalesce({item.bad}, false) as bad_{name}"
            for name, item in parsed.items()
        ]
        wanted = ["wanted"] + [
            self._is_among(name, parsed[name].value) if name in parsed else "false"
            for name in self.raw.mapping.where
            if name in self.raw.table.columns
        ]
        set_aside = f"""case
            when not coalesce({" and ".join(wanted)}, false) then 'filtered'
            when {self._is_grand_total()} then 'total'
        end as set_aside"""
        steps = "".join(f", {item.step}" for item in parsed.values() if item.step)
        source = f"(select *{steps} from {self.raw.relation} as raw) as raw"
        self.raw.database.execute(
            f"""create view {self.relation} as
            select part, row_index, wide_cell, rows_read, {", ".join(columns)}, {set_aside}
            from {source} {" ".join(item.join for item in parsed.values())}"""
        )
        # DuckDB looks up every label of a view, even for a query that reads none of them.
        filtering = [item.join for name, item in parsed.items() if name in self.raw.mapping.where]
        self.dispositions = (
            f"(select part, rows_read, {set_aside} from {source} {' '.join(filtering)})"
        )

    def _parse(self, column: Column) -> _Parsed:
        cell = f"raw.{identifier(column.name)}"
        if column.kind in numbers.NUMBER_KINDS:
            return self._number(column, cell)
        if column.kind in labels.LABEL_KINDS or column.kind == "area":
            return self._label(column, cell)
        if column.kind == "code" and self._has_float_codes(column):
            return _Parsed(rf"regexp_replace({cell}, '\.0$', '')")
        return _Parsed(cell)

    def _has_float_codes(self, column: Column) -> bool:
        cell = identifier(column.name)
        query = f"""select bool_and(regexp_full_match({cell}, '\\d+\\.0'))
            filter (contains({cell}, '.')) from {self.raw.relation} where dotted_{column.name}"""
        return bool(one_row(self.raw.database, query)[0])

    def _number(self, column: Column, cell: str) -> _Parsed:
        number, stated = f"{cell}::double", f"{cell} is not null"
        if column.name not in self.raw.numeric:
            in_file = set().union(*self.marks.values())
            mark = self.decimal_mark or numbers.decide_mark(self.marks[column.name], in_file)
            number = numbers.as_number(cell, mark)
            if not (column.required or column.complete):
                stated += f" and strip_accents(lower({cell})) not in {literals(UNKNOWN_WORDS)}"
        if column.name in self.raw.mapping.scale:
            number = f"({number}) * {float(self.raw.mapping.scale[column.name])!r}::double"
        step, number = f"{number} as number_{column.name}", f"raw.number_{column.name}"
        low, high = bounds(column)
        valid = [f"isfinite({number})"]
        valid += [f"{number} >= {low}"] if low is not None else []
        valid += [f"{number} <= {high}"] if high is not None else []
        valid += [f"{number} % 1 = 0"] if column.kind in numbers.WHOLE_KINDS else []
        value = (
            f"try_cast(case when {' and '.join(valid)} then {number} end as {column.stored_type})"
        )
        return _Parsed(value, f"case when {value} is null then {stated} end", step=step)

    def _label(self, column: Column, cell: str) -> _Parsed:
        counts = self.raw.labels(column.name)
        parser = self.parsers[column.name] = (
            self.areas.resolve
            if column.kind == "area"
            else labels.parser_for(column, counts, self.date_order)
        )
        readable = {}
        for label in counts:
            try:
                value = parser(label)
            except ValueError:
                continue
            # A person is never a total.
            if not (self.raw.table.personal and value in ("all", ages.ALL_AGES)):
                readable[label] = None if value is None else str(value)
        if column.kind == "age" and "age" in self.raw.table.key:
            self._check_age_groups(column, list(readable))
        is_sound = len(readable) == len(counts)
        if is_sound and all(_is_spelt_out(column, *pair) for pair in readable.items()):
            return _Parsed(f"try_cast({cell} as {column.stored_type})")
        lookup = f"labels_{self.raw.table.name}_{column.name}"
        known = {"label": list(readable), "value": list(readable.values())}
        self.raw.database.register(
            lookup, pa.table({name: pa.array(cells, pa.string()) for name, cells in known.items()})
        )
        return _Parsed(
            f"{lookup}.value::{column.stored_type}",
            "false" if is_sound else f"{cell} is not null and {lookup}.label is null",
            f"left join {lookup} on {cell} = {lookup}.label",
        )

    def _check_age_groups(self, column: Column, readable: list[str]) -> None:
        """Only lower bounds are kept, so a missing group would widen the one before it."""
        if (age := ages.first_gap(filter(None, map(ages.parse_age, readable)))) is not None:
            self.problems.append(
                f"{self.raw.label}, column {self.raw.header_of(column.name)}: no age group "
                f"starts at {age}. Add the missing group, with zeros if nobody is in it."
            )

    def _is_among(self, name: str, value: str) -> str:
        column = self.raw.table.columns[name]
        try:
            wanted = [self.parsers.get(name, str)(str(v)) for v in self.raw.mapping.where[name]]
        except ValueError:
            raise InputError(
                f"settings.yml, inputs.{self.raw.table.name}: where gives a value that {name} "
                "cannot hold."
            ) from None
        casts = [f"try_cast({literal(item)} as {column.stored_type})" for item in wanted]
        return f"{value} in ({', '.join(casts) or 'null'})"

    def _is_grand_total(self) -> str:
        """A row that says Total in place of an area, a year or an identifier."""
        table, signs = self.raw.table, []
        for name in self.raw.present:
            column, cell = table.columns[name], f"raw.{identifier(name)}"
            identifies = column.required and column.kind in ("code", "area", "text", "year", "date")
            if not identifies or table.name == "areas" or name in self.raw.numeric:
                continue
            starts = f"unicode({cell}) in {tuple(map(ord, 'GgSsTt'))}"
            says = (
                f"case when {starts} then regexp_matches({cell}, '{TOTAL_LABEL}') else {starts} end"
            )
            others = f"select 1 from {self.raw.relation} as raw where not {says} limit 1"
            if not self.raw.database.execute(others).fetchall():
                continue
            if column.kind == "area" and self.areas.is_closed:
                real = [code for code in self.areas.known if code.lower() in TOTAL_WORDS]
                says += f" and {cell} not in {literals(real)}" if real else ""
            signs += [says, f"{cell} is null and says_total"]
        return " or ".join(f"({sign})" for sign in signs) or "false"
