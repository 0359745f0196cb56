"""How much of the machine a run may use."""

import hashlib
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from recuento.errors import InputError
from recuento.sql import literal, one_row

# DuckDB would take 80%, and leave too little for the fitted models and the system's file cache.
_DEFAULT_MEMORY_SHARE = 1 / 3
_DUCKDB_MEMORY_SHARE = 0.8
_LEAST_MEGABYTES = 500
_MEGABYTES = {"KiB": 2**10 / 1e6, "MiB": 2**20 / 1e6, "GiB": 2**30 / 1e6, "TiB": 2**40 / 1e6}


@dataclass(frozen=True)
class Resources:
    megabytes: int
    threads: int
    spill: Path

    @classmethod
    def of(cls, settings: dict[str, Any], work: Path) -> "Resources":
        """A project that was copied before these settings existed gets their defaults."""
        megabytes, threads = _machine()
        if gigabytes := settings.get("memory_limit_gb"):
            megabytes = gigabytes * 1000
        spill = work.resolve() / "spill"
        if folder := settings.get("spill_folder"):
            own = hashlib.sha256(os.fsencode(spill)).hexdigest()[:12]
            spill = Path(folder).expanduser() / f"recuento-{own}"
            if not spill.is_absolute() or not spill.parent.is_dir():
                raise InputError(f"spill_folder is {folder!r}, but should be a folder's full path.")
        return cls(round(megabytes), settings.get("threads") or threads, spill)

    def prepare(self) -> list[str]:
        """Make the folder for spilling, and return the SQL that holds a DuckDB database to them."""
        self.spill.mkdir(mode=0o700, parents=True, exist_ok=True)
        return [
            f"set memory_limit = '{self.megabytes}MB'",
            f"set threads = {self.threads}",
            f"set temp_directory = {literal(self.spill)}",
            "set enable_external_file_cache = false",  # It would fill the memory with the census.
        ]

    @contextmanager
    def applied(self) -> Iterator[None]:
        """Hold `open_database` to them for a while, and then remove whatever was spilt."""
        self.prepare()
        before = _APPLIED.set(self)
        try:
            yield
        finally:
            _APPLIED.reset(before)
            shutil.rmtree(self.spill, ignore_errors=True)


_APPLIED: ContextVar[Resources | None] = ContextVar("resources", default=None)


def open_database(results: Path | None = None) -> duckdb.DuckDBPyConnection:
    """Open a database for reading, or else a new one in memory, within the limits that apply."""
    database = duckdb.connect(results, read_only=True) if results else duckdb.connect()
    database.execute("set enable_progress_bar = false; set autoinstall_known_extensions = false")
    for statement in applied.prepare() if (applied := _APPLIED.get()) else []:
        database.execute(statement)
    return database


@cache
def _machine() -> tuple[float, int]:
    """The default megabytes and threads. DuckDB's own allow for a container's limits."""
    with duckdb.connect() as database:
        memory, threads = one_row(
            database, "select current_setting('memory_limit'), current_setting('threads')"
        )
    amount, unit = memory.split()
    whole = float(amount) * _MEGABYTES[unit] / _DUCKDB_MEMORY_SHARE
    return max(whole * _DEFAULT_MEMORY_SHARE, _LEAST_MEGABYTES), threads
