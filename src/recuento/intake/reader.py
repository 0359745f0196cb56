"""Reading a whole input folder, and listing all its problems at once."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import duckdb

from recuento.declarations.inputs import Table, load_inputs
from recuento.declarations.stages import StageOutcome, keep_only, load_stages, plan_stages
from recuento.errors import NO_ROOM, InputError, collecting
from recuento.intake import microdata
from recuento.intake.area_codes import AreaCodes, check_splits, check_tree
from recuento.intake.discovery import find_files
from recuento.intake.layers import locate_layers
from recuento.intake.ledger import Entry, Ledger, origins
from recuento.intake.mapping import Mapping
from recuento.intake.raw import RawTable, gather
from recuento.intake.run_tables import write_run_tables
from recuento.intake.settings_file import Configuration, usable_configuration
from recuento.intake.store import Receipt, store_empty, store_table
from recuento.resources import Resources, open_database
from recuento.sql import file_literal, identifier, literal

# The command line names its folder to dbt here, because dbt would render a var as Jinja.
INPUT_DIR_VARIABLE = "RECUENTO_INPUT_DIR"
# And its other choices here, as JSON, because a changed var would also discard dbt's parse.
CHOICES_VARIABLE = "RECUENTO_CHOICES"


@dataclass(frozen=True)
class Intake:
    folder: Path
    files: dict[str, list[Path]]
    configuration: Configuration
    given: dict[str, list[str]]  # The inputs that have rows, each with its filled columns.
    stages: list[StageOutcome]
    receipts: dict[str, Receipt]
    warnings: list[str]
    notes: list[str]
    fingerprints: dict[str, str] = field(default_factory=dict)  # Of each stored input.

    @property
    def running(self) -> list[str]:
        return [outcome.stage for outcome in self.stages if outcome.status == "ran"]


def read_inputs(
    project: Path,
    folder: Path,
    work: Path,
    overrides: dict[str, Any],
    only_stages: list[str] | None = None,
) -> Intake:
    """Leave a Parquet file for each source under `work`, reusing those that are unchanged."""
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder. Give the folder that holds the input files.")
    tables = load_inputs(project)
    configuration = usable_configuration(project, folder, tables, overrides)
    problems = list(configuration.problems)
    readable = [name for name in tables if name not in configuration.unmapped]
    files, notes = find_files(folder, readable, configuration.mappings, problems)
    if doomed := [
        p for paths in files.values() for p in paths if p.is_relative_to(work / "inputs")
    ]:
        raise InputError(f"{doomed[0]} is a working file, which a run replaces. Give a copy.")
    blank = [name for name, paths in files.items() if _is_template(tables[name], paths)]
    filled = {name: paths for name, paths in files.items() if name not in blank}
    notes += [f"Templates with no rows count as absent: {len(blank)} of them."] * bool(blank)
    resources = Resources.of(configuration.values, work)
    with _scratch_database(work / "scratch", resources) as database, collecting(problems):
        reading = _Reading(database, tables, configuration, work / "inputs", folder)
        entries = reading.read(project, filled)
    if problems:
        raise InputError(*problems)
    receipts = {name: receipt for name in filled if (receipt := entries[name].receipt)}
    given = {
        name: [column for column, count in receipt.filled.items() if count]
        for name, receipt in receipts.items()
        if receipt.stored
    }
    stages = keep_only(plan_stages(load_stages(project), given, configuration.values), only_stages)
    (work / "run").mkdir(exist_ok=True)
    write_run_tables(work / "run", configuration, stages, receipts)
    warnings = list(dict.fromkeys(w for receipt in receipts.values() for w in receipt.warnings))
    notes += [note for receipt in receipts.values() for note in receipt.notes]
    fingerprints = {name: entry.fingerprint for name, entry in entries.items()}
    return Intake(
        folder, files, configuration, given, stages, receipts, warnings, notes, fingerprints
    )


def _is_template(table: Table, paths: list[Path]) -> bool:
    """A file as `recuento init` left it. Reading the dozens of them would double a small run."""
    header = table.template_header.encode()
    return all(
        path.stat().st_size <= len(header) + 2 and path.read_bytes().rstrip() == header
        for path in paths
    )


@dataclass
class _Reading:
    database: duckdb.DuckDBPyConnection
    tables: dict[str, Table]
    configuration: Configuration
    stored: Path
    folder: Path

    def read(self, project: Path, files: dict[str, list[Path]]) -> dict[str, Entry]:
        """Store every input that is not stored as it would be now."""
        self.stored.mkdir(parents=True, exist_ok=True)
        ledger = Ledger(self.stored)
        every = {name: files.get(name, []) for name in self.tables}
        origin = origins(project, self.folder, every, self.configuration)
        entries = {n: e for n, e in ledger.entries.items() if e.origin == origin.get(n)}
        problems: list[str] = []
        raws = self._gather({n: files[n] for n in files if n not in entries}, problems)
        labels = {name: entry.area_labels for name, entry in entries.items()}
        labels |= {name: raw.area_labels() for name, raw in raws.items()}
        areas = AreaCodes(labels, self.configuration.values["area_code_widths"])
        meaning = self._area_readings(labels, areas)
        outdated = {name for name in entries if entries[name].area_reading != meaning[name]}
        if not areas.is_closed and (raws or outdated):
            outdated |= {"areas"} & entries.keys()
        raws |= self._gather({n: files[n] for n in files if n in outdated}, problems)
        entries = {name: entry for name, entry in entries.items() if name not in outdated}
        # Struck off first, so that a run that is killed leaves no entry for a changed file.
        ledger.save(entries)
        for path in self.stored.glob("*.parquet"):
            if path.stem not in entries:
                path.unlink()
        receipts = self._store({n: raws[n] for n in files if n in raws}, areas, problems)
        if problems:
            raise InputError(*problems)
        fresh = [name for name in self.tables if name not in entries]
        for name in set(fresh) - raws.keys():
            store_empty(self.database, self.tables[name], self._path(name))
        if not areas.is_closed and "areas" in fresh:
            self._store_lone_areas([name for name in files if labels[name]])
        ledger.save(
            entries
            | {n: Entry(origin[n], labels.get(n, []), meaning[n], receipts.get(n)) for n in fresh}
        )
        return ledger.entries

    def _area_readings(
        self, labels: dict[str, list[list[str]]], areas: AreaCodes
    ) -> dict[str, str]:
        named = {name: labels.get(name, []) for name in self.tables}
        # Without a file of areas, that table is made of the codes in all the others.
        if not areas.is_closed:
            named["areas"] = [column for columns in named.values() for column in columns]
        return {name: areas.reading_of(columns) for name, columns in named.items()}

    def _gather(self, files: dict[str, list[Path]], problems: list[str]) -> dict[str, RawTable]:
        raws = {}
        for name, paths in files.items():
            mapping = self.configuration.mappings.get(name, Mapping())
            mark = mapping.decimal_mark or self.configuration.values["decimal_mark"]
            mapping = replace(mapping, decimal_mark=mark)
            with collecting(problems), _undamaged(paths[0].name):
                raw = (
                    self._census.gather(self.tables[name], mapping, paths)
                    if mapping.preset == microdata.PRESET
                    else gather(self.database, self.tables[name], mapping, paths, self.folder)
                )
                # Counted now, so that a damaged file fails before other inputs consult it.
                raw.area_labels()
                raws[name] = raw
        return raws

    @cached_property
    def _census(self) -> microdata.Microdata:
        return microdata.Microdata(self.database, self.folder)

    def _store(
        self, raws: dict[str, RawTable], areas: AreaCodes, problems: list[str]
    ) -> dict[str, Receipt]:
        receipts = {}
        for name, raw in raws.items():
            path = self._path(name)
            with collecting(problems), _undamaged(raw.label):
                receipts[name] = store_table(raw, areas, self.configuration.values, path)
                if name == "areas":
                    check_tree(self.database, path, raw.label)
                if name == "area_splits":
                    check_splits(self.database, path, raw.label)
                if name == "covariate_layers":
                    locate_layers(path, self.folder)
        return receipts

    def _store_lone_areas(self, given: list[str]) -> None:
        codes = [
            f"select {identifier(name)} as area_code from {file_literal(self._path(table))}"
            for table in given
            for name, column in self.tables[table].columns.items()
            if column.kind == "area"
        ]
        areas = self._path("areas")
        selects = " union all by name ".join([f"from {file_literal(areas)}", *codes])
        self.database.execute(
            f"create table lone as select distinct * from ({selects}) where area_code is not null"
        )
        self.database.execute(f"copy lone to {literal(areas)}")

    def _path(self, name: str) -> Path:
        return self.stored / f"{name}.parquet"


@contextmanager
def _undamaged(label: str) -> Iterator[None]:
    """Parquet is read in place, so its faults show late, in messages that may quote a record."""
    try:
        yield
    except duckdb.Error as error:
        if not re.search("parquet|encoding|unicode|thrift|TProtocol|compress", str(error), re.I):
            raise
        if any(os.strerror(code) in str(error) for code in NO_ROOM):
            raise
        raise InputError(f"{label}: is damaged, or holds text that is not UTF-8.") from None


@contextmanager
def _scratch_database(folder: Path, resources: Resources) -> Iterator[duckdb.DuckDBPyConnection]:
    """Text files wait in `folder` as Parquet, until they have been checked."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(mode=0o700, parents=True)
    try:
        with resources.applied(), open_database() as database:
            database.execute("set preserve_insertion_order = false")
            database.execute(f"set variable scratch = {literal(folder)}")
            yield database
    finally:
        shutil.rmtree(folder, ignore_errors=True)
