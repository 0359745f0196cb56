"""Building a run's marts with dbt."""

import json
import shutil
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from recuento.dbt_bridge.failures import raise_failures
from recuento.dbt_bridge.invocation import Dbt, folder_of, inside
from recuento.dbt_bridge.kept import KEPT, sweep
from recuento.dbt_bridge.phases import phases
from recuento.dbt_bridge.selection import Mart, create_stand_ins, select, with_upstream_stages
from recuento.dbt_bridge.spark import Spark
from recuento.declarations.stages import StageOutcome, keep_only
from recuento.intake.reader import CHOICES_VARIABLE, INPUT_DIR_VARIABLE, Intake

WAREHOUSE = "recuento.duckdb"


@dataclass(frozen=True)
class Build:
    marts: list[Mart]
    warnings: list[str]
    stages: list[StageOutcome] = field(default_factory=list)
    seconds: dict[str, float] = field(default_factory=dict)  # By folder, which is mostly the stage.
    engine: str = "duckdb"  # Of the census-wide models.
    reused: list[str] = field(default_factory=list)  # The kept models that an earlier run built.


def build(
    project: Path,
    intake: Intake,
    work: Path,
    on_step: Callable[[str], None],
    dbt_log: bool,
    chosen_stages: list[str] | None = None,
    spark: Spark | None = None,
) -> Build:
    """Build and test the marts of the stages that run, with all that they depend on."""
    # Starting from nothing means that no table outlives the input that it came from.
    for leftover in work.glob(f"{WAREHOUSE}*"):
        shutil.rmtree(leftover) if leftover.is_dir() else leftover.unlink()
    dbt = Dbt(project, work, dbt_log)
    nodes = dbt.manifest.nodes
    if chosen_stages is not None:
        chosen_stages = with_upstream_stages(nodes, intake.stages, chosen_stages)
    intake = replace(intake, stages=keep_only(intake.stages, chosen_stages))
    selection = select(nodes, intake.stages)
    create_stand_ins(work / WAREHOUSE, selection.stand_ins)
    spark = spark if "preparation" in intake.running else None
    engine = "spark" if spark else "duckdb"
    earlier = sweep(work / KEPT)
    seconds: dict[str, float] = defaultdict(float)

    def settle(results: list[Any]) -> list[str]:
        for result in results:
            seconds[folder_of(result.node.original_file_path)] += result.execution_time
        return raise_failures(results, work / WAREHOUSE, work / "logs" / "dbt.log")

    with inside(work, _variables(intake, chosen_stages, engine)):
        if spark:
            with spark.session(dbt, intake) as build_on_spark:
                for is_spark, node_ids in phases(selection.nodes):
                    settle((build_on_spark if is_spark else dbt.build)(node_ids, on_step))
        warnings = settle(dbt.build([node.unique_id for node in selection.nodes], on_step))
    kept = sweep(work / KEPT, {node.name for node in selection.nodes})
    reused = sorted(name for name in kept if kept[name] == earlier.get(name))
    return Build(selection.marts, warnings, intake.stages, dict(seconds), engine, reused)


def parse(project: Path, work: Path, dbt_log: bool = False) -> Any:
    """Return dbt's manifest of the project."""
    return Dbt(project, work, dbt_log).manifest


def _variables(intake: Intake, stages: list[str] | None, engine: str) -> dict[str, str]:
    settings = intake.configuration
    overrides = {
        name: value for name, value in settings.values.items() if settings.origins[name] == "--vars"
    }
    return {
        INPUT_DIR_VARIABLE: str(intake.folder),
        CHOICES_VARIABLE: json.dumps({"vars": overrides, "stages": stages, "engine": engine}),
    }
