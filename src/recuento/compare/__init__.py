"""`recuento compare`: what changed between two results folders. It reads nothing restricted."""

import json
from pathlib import Path
from typing import Any

import duckdb

from recuento.compare.tables import describe_changes
from recuento.errors import InputError
from recuento.publish.record import RECORD
from recuento.publish.tables import DATABASE, published_tables
from recuento.resources import open_database
from recuento.sql import literal

_RUNS = ("one", "two")
_ABOUT_THE_RUN = {
    "Settings": ("run_settings", "select setting, value"),
    "Stages": ("run_stages", "select stage, status"),
}


def compare_runs(first: Path, second: Path) -> dict[str, list[list[str]]]:
    """Return the rows to show under each title."""
    for folder in (first, second):
        if not (folder / DATABASE).is_file():
            raise InputError(f"{folder} has no {DATABASE}. Give the --out folder of a run.")
    if (first / DATABASE).samefile(second / DATABASE):
        raise InputError(f"{first} and {second} are the same results. Give two folders.")
    sections = _record_changes(first, second)
    with open_database() as session:
        for name, folder in zip(_RUNS, (first, second), strict=True):
            session.execute(f"attach {literal(folder / DATABASE)} as {name} (read_only)")
        for title, (table, query) in _ABOUT_THE_RUN.items():
            old, new = (
                session.sql(f"{query} from {run}.marts.{table}").fetchall() for run in _RUNS
            )
            sections[title] = _changes(dict(old), dict(new))
        sections["Tables"] = _table_changes(session)
    return sections


def _record_changes(first: Path, second: Path) -> dict[str, list[list[str]]]:
    if lacking := [folder for folder in (first, second) if not (folder / RECORD).is_file()]:
        return {
            "Versions and inputs": [[f"unknown: {folder} has no {RECORD}"] for folder in lacking]
        }
    old, new = (json.loads((folder / RECORD).read_bytes()) for folder in (first, second))
    checksums = (
        {file["file"]: f"{file['bytes']:,} bytes, {file['sha256'][:12]}" for file in run["inputs"]}
        for run in (old, new)
    )
    return {"Versions": _changes(old["versions"], new["versions"]), "Inputs": _changes(*checksums)}


def _changes(old: dict[str, Any], new: dict[str, Any]) -> list[list[str]]:
    rows = [
        [name, f"{old.get(name, 'absent')} -> {new.get(name, 'absent')}"]
        for name in old | new
        if old.get(name) != new.get(name)
    ]
    return rows or [["the same"]]


def _table_changes(session: duckdb.DuckDBPyConnection) -> list[list[str]]:
    shown_above = {table for table, _ in _ABOUT_THE_RUN.values()}
    old, new = (set(published_tables(session, run)) - shown_above for run in _RUNS)
    rows = [[table, "removed"] for table in sorted(old - new)]
    rows += [[table, "added"] for table in sorted(new - old)]
    unchanged = 0
    for table in sorted(old & new):
        lines = describe_changes(session, *(session.table(f"{run}.marts.{table}") for run in _RUNS))
        rows += [[table if place == 0 else "", line] for place, line in enumerate(lines)]
        unchanged += not lines
    return [*rows, [f"{unchanged} {'other ' if rows else ''}tables", "the same"]]
