"""Area codes: one spelling across all inputs, and a tree that holds together."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from duckdb import DuckDBPyConnection

from recuento.errors import InputError
from recuento.sql import file_literal


class AreaCodes:
    """Restores the zeros that a spreadsheet drops, where another file shows them."""

    def __init__(self, labels: dict[str, list[list[str]]], widths: list[int]) -> None:
        """`labels` has each input's columns of areas, as their distinct values."""
        self.widths = sorted(widths)
        listed = (labels.get("areas") or [[]])[0]
        self.is_closed = bool(listed)
        if self.is_closed:
            self.known = set(map(self._tidy, listed))
        else:
            self.known = self._fullest_spellings(c for table in labels.values() for c in table)
        self.by_number: dict[str, list[str]] = {}
        for code in self.known:
            self.by_number.setdefault(code.lstrip("0"), []).append(code)

    def resolve(self, label: str) -> str:
        """Return the area's code, or raise ValueError if there is no single such area."""
        code = self._tidy(label)
        if code in self.known:
            return code
        if code.isdigit() and len(spellings := self.by_number.get(code.lstrip("0"), [])) == 1:
            return spellings[0]
        if self.is_closed:
            raise ValueError(label)
        return code

    def reading_of(self, columns: list[list[str]]) -> str:
        """Fingerprint what these labels mean."""
        meanings = {}
        for label in sorted(set().union(*columns)):
            with suppress(ValueError):
                meanings[label] = self.resolve(label)
        return hashlib.sha256(
            repr((meanings, bool(columns) and self.is_closed)).encode()
        ).hexdigest()

    def _tidy(self, label: str) -> str:
        code = re.sub(r"^(\d+)\.0+$", r"\1", unicodedata.normalize("NFC", label))
        wider = [width for width in self.widths if width >= len(code)]
        return code.zfill(wider[0]) if wider and code.isdigit() else code

    def _fullest_spellings(self, labels: Iterable[list[str]]) -> set[str]:
        columns = [set(map(self._tidy, column)) for column in labels]
        # A column with any leading zero has lost none, so its codes are as they were meant.
        intact = [codes for codes in columns if any(re.match(r"0\d", code) for code in codes)]
        return set().union(*intact)


def check_tree(database: DuckDBPyConnection, areas: Path, label: str) -> None:
    query = f"select area_code, parent_code from {file_literal(areas)} order by all"
    parents = dict(database.execute(query).fetchall())
    for start in parents:
        path = [start]
        while (parent := parents.get(path[-1])) is not None:
            if parent in path:
                cycle = " > ".join([*path[path.index(parent) :], parent])
                raise InputError(f"{label}, column parent_code: areas form a cycle: {cycle}.")
            path.append(parent)


def check_splits(database: DuckDBPyConnection, splits: Path, label: str) -> None:
    query = f"select child_code, parent_code from {file_literal(splits)} order by all"
    descent: TopologicalSorter[str] = TopologicalSorter()
    for child, parent in database.execute(query).fetchall():
        descent.add(child, parent)
    try:
        descent.prepare()
    except CycleError as error:
        raise InputError(
            f"{label}, column parent_code: the splits form a cycle: {' > '.join(error.args[1])}. "
            "An area cannot come from itself: if it was formed anew, give it a new code."
        ) from None
