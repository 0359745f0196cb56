"""The `recuento` command. It exits with 0, with 2 for bad input, and with 1 otherwise."""

import argparse
import atexit
import gc
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

import yaml

from recuento.cli import commands
from recuento.errors import InputError, RunError

_EXAMPLES = """examples:
  recuento demo --out out                try everything on a simulated country
  recuento init office                   templates for your own files, in office/inputs
  recuento check office/inputs           list every problem in them
  recuento run office/inputs --out out   build, test and publish
  recuento compare last_year out         see what changed

It exits with 0, with 2 for bad input, and with 1 otherwise."""
_INPUTS = "folder of files named after their tables, such as census_counts.csv, and settings.yml"
_PUBLISHES = (
    "The results folder gets report.html, recuento.duckdb, parquet/, excel/, sdmx/, data_docs/ and "
    "run.json, which replace the last run's only if every test passes. Personal data stays in "
    "its restricted/ folder."
)


def main(arguments: Sequence[str] | None = None) -> int:
    spare_the_collector()
    options = _parser().parse_args(arguments)
    try:
        options.command(options)
    except InputError as error:
        print("The input cannot be used:", *error.problems, sep="\n  ", file=sys.stderr)
        return 2
    except (RunError, OSError) as error:
        print(f"The run failed: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 1
    return 0


def spare_the_collector() -> None:
    """dbt keeps millions of objects. Searching them for garbage, and at exit, is slow."""
    gc.set_threshold(200_000, 50, 100)
    atexit.register(gc.freeze)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="recuento",
        description="From a raw census to official population figures.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"recuento {version('recuento')}")
    choices = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(name: str, summary: str, more: str | None = None) -> argparse.ArgumentParser:
        command = choices.add_parser(name, help=summary, description=summary, epilog=more)
        command.set_defaults(command=getattr(commands, name))
        return command

    run = add("run", "Build and test every stage that the files allow, then publish.", _PUBLISHES)
    demo = add("demo", "Run everything on a simulated country.", _PUBLISHES)
    check = add("check", "Validate the files and settings, and say which stages would run.")
    for command in (run, check):
        command.add_argument("inputs", type=Path, metavar="INPUTS", help=_INPUTS)
    for command in (run, demo):
        command.add_argument("--out", type=Path, default="out", help="results folder (default out)")
        command.add_argument(
            "--stages",
            type=lambda names: names.replace(",", " ").split() or None,
            metavar="A,B",
            help="only these stages and those they read; `recuento check` lists them",
        )
        command.add_argument(
            "--engine",
            choices=["duckdb", "spark"],
            default="duckdb",
            help="what runs the steps that scan the whole census (default duckdb)",
        )
        command.add_argument(
            "--profiles-dir",
            type=Path,
            metavar="DIR",
            help="folder of a profiles.yml whose `spark` target is your cluster",
        )
        command.add_argument("--dbt-log", action="store_true", help="show dbt's own log")
    for command in (run, demo, check):
        command.add_argument(
            "--vars",
            type=_settings,
            default={},
            metavar="YAML",
            help="settings that outrank settings.yml, as '{language: es}'",
        )
        command.add_argument("--project", type=Path, help="your own project, from `recuento init`")

    compare = add("compare", "Show what changed between two runs: settings, inputs and figures.")
    compare.add_argument("first", type=Path, metavar="OUT1", help="the earlier results folder")
    compare.add_argument("second", type=Path, metavar="OUT2", help="the later one")

    review = add("review", "Decide doubtful links and duplicates, in a page on this machine.")
    review.add_argument("out", type=Path, metavar="OUT", help="the results folder of a run")
    review.add_argument("--port", type=int, default=0, help="by default, any free one")
    review.add_argument("--no-browser", action="store_true", help="only print the address")

    simulate = add("simulate", "Write a simulated country's inputs, with its truth.")
    simulate.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    simulate.add_argument("--persons", type=int, metavar="N", help="about how many people")
    simulate.add_argument("--seed", type=int, metavar="S", help="the same seed, the same files")
    init = add("init", "Write an editable dbt project and empty input templates.")
    init.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    return parser


def _settings(text: str) -> dict[str, Any]:
    try:
        settings = yaml.safe_load(text)
    except yaml.YAMLError:
        settings = None
    if not isinstance(settings, dict):
        raise argparse.ArgumentTypeError("should be names and values, as '{language: es}'")
    return settings
