"""What macros know of a run, through `run_context()`."""

from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from recuento.dbt_bridge.kept import KEPT, sweep
from recuento.declarations.inputs import SOURCE_NAME
from recuento.intake.reader import Intake
from recuento.project import PACKAGE, digest

_LIBRARIES = ("duckdb", "esda", "jellyfish", "numpy", "nutpie", "pymc", "scipy", "shapely")


def run_context(intake: Intake, work: Path, engine: str, setup: list[str]) -> dict[str, Any]:
    """`work` is as the engine is to spell it, and `setup` is SQL to run before the first model."""
    declared = intake.configuration.declared
    return {
        "settings": intake.configuration.values,
        "defaults": {name: setting.checked(None) for name, setting in declared.items()},
        "inputs": intake.given,
        "input_rows": {name: receipt.stored for name, receipt in intake.receipts.items()},
        "stages": {outcome.stage: vars(outcome) for outcome in intake.stages},
        "warnings": intake.warnings,
        "notes": intake.notes,
        "engine": engine,
        "setup": setup,
        "code": _code(),
        "fingerprints": {f"{SOURCE_NAME}.{n}": value for n, value in intake.fingerprints.items()},
        "kept_folder": str(work / KEPT),
        "kept": sweep(work / KEPT),
    }


@cache
def _code() -> str:
    """What a model's rows depend on, beside its own text and its parents."""
    libraries = [version(name) for name in _LIBRARIES]
    return " ".join([*libraries, digest(PACKAGE.rglob("*.py"))])
