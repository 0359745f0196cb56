"""Time the reader on a large census file: `python -m benchmarks.reading --rows 10000000`."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import duckdb

from recuento.simulate import simulate_country
from recuento.sql import literal

PERSONS = 20_000


def write_census(folder: Path, rows: int, suffix: str) -> Path:
    """Repeat a small country's records, each time with new identifiers and addresses."""
    simulate_country(folder / "country", PERSONS, 1)
    path = folder / "inputs" / f"census_persons.{suffix}"
    path.parent.mkdir()
    unique = ("person_id", "household_id", "document_number", "address")
    duckdb.sql(
        f"""copy (
            select * exclude (turn) replace ({", ".join(f"{c} || turn as {c}" for c in unique)})
            from range({2 * rows // PERSONS + 1}) as turns (turn),
                {literal(folder / "country" / "census_persons" / "*.parquet")}
            limit {rows}
        ) to {literal(path)}"""
    )
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=10_000_000)
    parser.add_argument("--format", choices=["csv", "parquet"], default="csv")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        # Written by another process, or its memory would count as the reader's.
        with ProcessPoolExecutor(1, get_context("spawn")) as writer:
            path = writer.submit(write_census, Path(folder), options.rows, options.format).result()
        start = time.monotonic()
        command = [sys.executable, "-m", "recuento", "check", str(path.parent)]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as reader:
            _, status, used = os.wait4(reader.pid, 0)
        if status:
            sys.exit("The file could not be read.")
        print(
            f"{options.rows:,} rows, {path.stat().st_size / 1e6:,.0f} MB of {options.format}: "
            f"{time.monotonic() - start:.0f} s, {used.ru_utime + used.ru_stime:.0f} CPU-s, "
            f"{used.ru_maxrss / 1e6:.1f} GB of memory"
        )


if __name__ == "__main__":
    main()
