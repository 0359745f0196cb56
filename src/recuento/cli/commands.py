"""What each command does and prints. Imports wait until needed, so that --help is quick."""

import contextlib
import textwrap
import threading
import time
import webbrowser
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from recuento.errors import InputError
from recuento.project import bundled_project

if TYPE_CHECKING:
    from recuento.declarations.stages import StageOutcome

_OUTPUTS = {"Tables": "recuento.duckdb", "Annexes": "excel", "Report": "report.html"}


def run(options: Namespace) -> None:
    _run(options.inputs, options)


def demo(options: Namespace) -> None:
    _run(None, options)


def check(options: Namespace) -> None:
    from recuento import pipeline

    intake = pipeline.check(options.inputs, options.project, options.vars)
    rows = [[name, f"{intake.receipts[name].stored:,} rows"] for name in intake.given]
    _print_table("Inputs", rows)
    stages = [[outcome.stage, _state(outcome) or "would run"] for outcome in intake.stages]
    _print_table("Stages", stages)
    _print_messages(intake.notes, intake.warnings)
    print("\nThe files and settings can be read.")


def compare(options: Namespace) -> None:
    from recuento.compare import compare_runs

    sections = compare_runs(options.first, options.second)
    print(f"From {options.first} to {options.second}")
    for title, rows in sections.items():
        _print_table(title, rows)


def review(options: Namespace) -> None:
    from recuento.review.queue import Queue
    from recuento.review.server import ReviewServer

    queue = Queue(options.out)
    with ReviewServer(queue, options.port) as server, contextlib.suppress(KeyboardInterrupt):
        print(f"{len(queue.items):,} pairs are at {server.url}")
        print(f"Each decision is saved at once to {queue.file.path}. Ctrl-C stops.", flush=True)
        if not options.no_browser:
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.serve_forever()


def simulate(options: Namespace) -> None:
    from recuento.scaffold import require_empty
    from recuento.simulate import DEMO_PERSONS, DEMO_SEED, simulate_country

    persons = DEMO_PERSONS if options.persons is None else options.persons
    seed = DEMO_SEED if options.seed is None else options.seed
    if persons < 1 or seed < 0:
        raise InputError("--persons must be positive, and --seed cannot be negative.")
    require_empty(options.folder)
    simulate_country(options.folder, persons, seed)
    print(f"The inputs are in {options.folder}, and the truth in {options.folder / 'truth'}.")


def init(options: Namespace) -> None:
    from recuento.scaffold import write_project

    write_project(options.folder)
    print(f"Fill in the templates that you have data for, in {options.folder / 'inputs'}.")
    print(f"Then, in {options.folder}, run `dbt build` or `recuento run inputs --project .`")


def _run(inputs: Path | None, options: Namespace) -> None:
    from recuento import pipeline

    start = time.monotonic()

    def progress(step: str) -> None:
        print(f"{time.monotonic() - start:5.0f} s  {step}", flush=True)

    project = options.project or bundled_project()
    chosen = pipeline.RunOptions(
        project,
        options.dbt_log,
        progress,
        options.stages,
        options.vars,
        options.engine,
        options.profiles_dir,
    )
    result = pipeline.run(inputs, options.out, chosen)
    intake = result.intake
    print("\nStages that ran")
    print(textwrap.indent(textwrap.fill(", ".join(intake.running), width=96), "  "))
    others = [[outcome.stage, _state(outcome)] for outcome in intake.stages if outcome.reason]
    _print_table("Other stages", others)
    # The report has every headline.
    answers = [headline for headline in result.headlines if headline.is_answer]
    for headline in answers or result.headlines:
        _print_table(headline.title, [headline.columns, *headline.rows])
    _print_messages(intake.notes, result.warnings)
    print(f"\nDone in {time.monotonic() - start:.0f} s.")
    for title, name in _OUTPUTS.items():
        if (options.out / name).exists():
            print(f"{title}: {options.out / name}")


def _state(outcome: "StageOutcome") -> str:
    return f"{outcome.status}: {outcome.reason}" if outcome.reason else ""


def _print_messages(notes: list[str], warnings: list[str]) -> None:
    _print_table("Notes", [[note] for note in notes])
    _print_table("Warnings", [[warning] for warning in warnings])


def _print_table(title: str, rows: list[list[str]]) -> None:
    if not rows:
        return
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    print(f"\n{title}")
    for row in rows:
        print("  " + "  ".join(map(str.ljust, row, widths)).rstrip())
