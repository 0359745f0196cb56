"""A whole run: read the files, build and test with dbt, then publish."""

import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from recuento.dbt_bridge.build import WAREHOUSE, build
from recuento.dbt_bridge.spark import Spark
from recuento.demo import demo_inputs
from recuento.errors import InputError
from recuento.intake.reader import Intake, read_inputs
from recuento.intake.words import suggestion
from recuento.project import bundled_project
from recuento.publish.annexes import write_annexes
from recuento.publish.headlines import Headline, read_headlines
from recuento.publish.layers import write_layers
from recuento.publish.record import RunRecord
from recuento.publish.release import OutputFolder
from recuento.publish.report import write_report
from recuento.publish.sdmx import write_sdmx
from recuento.publish.tables import DATABASE, write_tables
from recuento.quality import DATA_DOCS
from recuento.report.library import bundling
from recuento.resources import Resources
from recuento.review.decisions import record_location


@dataclass(frozen=True)
class RunOptions:
    project: Path = field(default_factory=bundled_project)
    dbt_log: bool = False
    progress: Callable[[str], None] = lambda step: None
    stages: list[str] | None = None  # Only these, with those that they read.
    overrides: dict[str, Any] = field(default_factory=dict)  # Settings that outrank settings.yml.
    engine: str = "duckdb"  # Or spark, for the models that scan the whole census.
    profiles: Path | None = None  # The folder of a profiles.yml with another `spark` target.


@dataclass(frozen=True)
class RunResult:
    intake: Intake
    headlines: list[Headline]
    warnings: list[str]


def run(inputs: Path | None, out: Path, options: RunOptions | None = None) -> RunResult:
    """Run on a folder of files, or on the simulated country if there is none."""
    options = options or RunOptions()
    project, output = options.project.resolve(), OutputFolder(out.resolve())
    spark = _spark(options, output)
    with output.claimed():
        if inputs is None:
            options.progress("simulating the country")
            inputs = demo_inputs(output.work / "demo")
        record = RunRecord()
        options.progress("reading the inputs")
        with record.timing("reading"):
            intake = _read(project, inputs, output.work, options.overrides)
            output.protect(path for paths in intake.files.values() for path in paths)
            _check_chosen(options.stages or [], intake)
            record.describe_inputs(project, intake)
        with record.timing("building"), bundling():
            built = build(
                project,
                intake,
                output.work,
                options.progress,
                options.dbt_log,
                options.stages,
                spark,
            )
        intake = replace(intake, stages=built.stages)
        options.progress("publishing")
        warnings = intake.warnings + built.warnings
        resources = Resources.of(intake.configuration.values, output.work)
        with output.new_release() as release, resources.applied():
            with record.timing("publishing"):
                write_tables(output.work / WAREHOUSE, built.marts, release)
                _write_exports(project, intake, output.work, release)
                headlines = read_headlines(project, release / DATABASE)
                write_report(release, headlines, intake.stages, warnings)
            record.write(release, built, warnings)
    return RunResult(intake, headlines, warnings)


def check(
    inputs: Path, project: Path | None = None, overrides: dict[str, Any] | None = None
) -> Intake:
    """Validate the files and settings, and keep nothing."""
    with tempfile.TemporaryDirectory(prefix="recuento-") as work:
        return _read(project or bundled_project(), inputs, Path(work), overrides or {})


def _spark(options: RunOptions, output: OutputFolder) -> Spark | None:
    if options.engine == "spark":
        return Spark.checked((options.profiles or options.project).resolve(), output.work)
    if options.engine != "duckdb":
        raise InputError(f"There is no engine {options.engine}. It is duckdb or spark.")
    if options.profiles:
        raise InputError("--profiles-dir says where Spark runs, so it needs --engine spark.")
    return None


def _read(project: Path, inputs: Path, work: Path, overrides: dict[str, Any]) -> Intake:
    if not (project / "dbt_project.yml").is_file():
        raise InputError(f"{project} is not a project made by `recuento init`.")
    intake = read_inputs(project, inputs.resolve(), work, overrides)
    if not intake.running:
        raise InputError(
            f"{inputs}: no stage has the inputs that it needs.",
            *intake.notes,
            *(f"{outcome.stage} {outcome.reason}." for outcome in intake.stages),
        )
    return intake


def _check_chosen(chosen: list[str], intake: Intake) -> None:
    outcomes = {outcome.stage: outcome for outcome in intake.stages}
    problems = [
        f"--stages: {stage} cannot run: {outcomes[stage].reason}."
        if stage in outcomes
        else f"--stages: there is no stage {stage}.{suggestion(stage, outcomes)}"
        for stage in chosen
        if stage not in intake.running
    ]
    if problems:
        raise InputError(*problems)


def _write_exports(project: Path, intake: Intake, work: Path, release: Path) -> None:
    """Write the other forms of the published tables."""
    settings = intake.configuration.values
    write_layers(release)
    if "review" in intake.running:
        record_location(release, intake.folder, intake.files.get("review_decisions", []))
    # A project that was copied before there were exports does not declare them.
    if "excel" in settings.get("exports", []):
        write_annexes(project, release, settings)
    if "sdmx" in settings.get("exports", []):
        write_sdmx(release, settings["sdmx_dataflow"])
    if (work / DATA_DOCS).is_dir():
        (work / DATA_DOCS).rename(release / DATA_DOCS)
