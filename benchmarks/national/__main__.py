"""A national census at three sizes: time and peak memory by stage, and accuracy.

python -m benchmarks.national [CASE ...] [--persons N ...] [--folder DIR]
"""

import argparse
import contextlib
import os
import platform
import tempfile
from pathlib import Path

import psutil

from benchmarks.national.cases import CASES, DEFAULT_CASES, Country


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"any of {', '.join(CASES)}")
    parser.add_argument("--persons", type=int, nargs="+", default=list(DEFAULT_CASES))
    parser.add_argument(
        "--folder", type=Path, help="keep the countries here for next time, and do not delete them"
    )
    options = parser.parse_args()
    if unknown := set(options.cases) - CASES.keys():
        parser.error(f"there is no case {', '.join(unknown)}")
    memory = psutil.virtual_memory().total / 1e9
    print(f"{platform.platform()}, {os.cpu_count()} cores, {memory:.0f} GB")
    for persons in options.persons:
        with contextlib.ExitStack() as stack:
            base = options.folder or Path(stack.enter_context(tempfile.TemporaryDirectory()))
            print(f"\n# {persons:,} people", flush=True)
            country = Country.simulated(base.resolve() / str(persons), persons)
            for name in options.cases or DEFAULT_CASES.get(persons, ["coverage"]):
                CASES[name](country)


main()
