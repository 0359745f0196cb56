"""What is measured on a simulated country."""

import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from benchmarks.national.measuring import Measured, measure, print_stages
from benchmarks.national.scoring import print_accuracy, print_population, write_true_decisions
from recuento.resources import open_database
from recuento.sql import literal

_SEED = 1
_LINKAGE_INPUTS = ["areas.csv", "census_persons", "survey_persons", "segment_neighbours.csv"]
_COVERAGE_INPUTS = [
    *_LINKAGE_INPUTS,
    *(f"survey_{name}.csv" for name in ("segments", "dispositions", "follow_up", "regions")),
    "census_follow_up.csv",
]


@dataclass(frozen=True)
class Country:
    folder: Path

    @classmethod
    def simulated(cls, folder: Path, persons: int) -> "Country":
        if not (folder / "settings.yml").is_file():
            shutil.rmtree(folder, ignore_errors=True)
            options = ["--persons", persons, "--seed", _SEED]
            print(f"simulating: {measure('recuento', 'simulate', folder, *options)}", flush=True)
        return cls(folder)

    @property
    def truth(self) -> Path:
        return self.folder / "truth"

    @contextmanager
    def office(self, names: list[str] | None = None) -> Iterator[tuple[Path, Path]]:
        """Give a folder with these inputs, or all, and one for results. Both are then deleted."""
        base = self.folder.with_suffix(".office")
        shutil.rmtree(base, ignore_errors=True)
        inputs = base / "inputs"
        inputs.mkdir(parents=True)
        for path in self.folder.iterdir():
            if path != self.truth and (names is None or path.name in [*names, "settings.yml"]):
                (inputs / path.name).symlink_to(path)
        try:
            yield inputs, base / "out"
        finally:
            shutil.rmtree(base)


def coverage(country: Country) -> None:
    """From Parquet to coverage with its design variance, and again after clerical review."""
    with country.office(_COVERAGE_INPUTS) as (inputs, out):
        first = _run("to coverage", inputs, out, "--stages", "coverage,review")
        print_accuracy(country.truth, out / "restricted")
        print_population(country.truth, out)
        queue = out / "restricted" / "review_queue.parquet"
        count = write_true_decisions(country.truth, queue, inputs / "review_decisions.csv")
        again = _run(f"after {count:,} decisions", inputs, out, "--stages", "coverage,review")
        print(f"  {again.seconds / first.seconds:.0%} of the first run")
        print_accuracy(country.truth, out / "restricted")


def little_memory(country: Country) -> None:
    _to_coverage(country, "with DuckDB limited to 4 GB", "--vars", "{memory_limit_gb: 4}")


def spark(country: Country) -> None:
    _to_coverage(country, "on local Spark", "--engine", "spark")


def csv(country: Country) -> None:
    """Only the reading differs from Parquet's, since the reader stores the same tables."""
    with country.office(_COVERAGE_INPUTS) as (inputs, _):
        with open_database() as database:
            database.execute("set preserve_insertion_order = false")
            for name in ("census_persons", "survey_persons"):
                parts, text = inputs / name / "*.parquet", inputs / f"{name}.csv"
                database.execute(f"copy (from {literal(parts)}) to {literal(text)}")
                (inputs / name).unlink()
        size = (inputs / "census_persons.csv").stat().st_size / 1e9
        print(f"\nreading {size:.1f} GB of CSV: {measure('recuento', 'check', inputs)}", flush=True)


def chain(country: Country) -> None:
    """From every input to each municipality's projection, and again with other scenarios."""
    with country.office() as (inputs, out):
        _run("to municipal projections", inputs, out, "--stages", "small_areas")
        others = ["--vars", "{projection_scenarios: []}"]
        _run("with the baseline alone", inputs, out, "--stages", "small_areas", *others)
        reused = json.loads((out / "run.json").read_bytes())["reused_models"]
        print(f"  {len(reused)} models reused")


def splink(country: Country) -> None:
    with country.office(_LINKAGE_INPUTS) as (inputs, out):
        ours = _run("linking and deduplicating", inputs, out, "--stages", "linkage")
        print_accuracy(country.truth, out / "restricted")
        for rules in ("narrow", "broad"):
            theirs = measure("benchmarks.national.with_splink", inputs, out / rules, rules)
            ratio = theirs.seconds / ours.seconds
            print(f"\nSplink with {rules} rules: {theirs}, which is {ratio:.1f} times as long")
            print_accuracy(country.truth, out / rules)


def _to_coverage(country: Country, title: str, *options: str) -> None:
    with country.office(_COVERAGE_INPUTS) as (inputs, out):
        _run(title, inputs, out, "--stages", "coverage,review", *options)
        print_accuracy(country.truth, out / "restricted")
        print_population(country.truth, out)


def _run(title: str, inputs: Path, out: Path, *options: str) -> Measured:
    logs = out / "restricted" / "work" / "logs"
    shutil.rmtree(logs, ignore_errors=True)
    run = measure("recuento", "run", inputs, "--out", out, *options)
    print(f"\n{title}: {run}")
    print_stages(run, logs / "dbt.log")
    return run


CASES: dict[str, Callable[[Country], None]] = {
    case.__name__: case for case in (coverage, csv, little_memory, chain, splink, spark)
}
DEFAULT_CASES = {
    440_000: ["coverage"],
    4_400_000: ["coverage", "splink"],
    44_000_000: ["coverage", "csv", "little_memory", "chain"],
}
