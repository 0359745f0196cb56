"""run.json: what a run was given, what ran it, and how long it took."""

import hashlib
import json
import os
import platform
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from recuento.dbt_bridge.build import Build
from recuento.intake.formats.features import with_companions
from recuento.intake.reader import Intake
from recuento.intake.settings_file import SETTINGS_NAMES
from recuento.project import digest, project_files

RECORD = "run.json"
_FORMAT = 1
_PACKAGES = ("recuento", "dbt-core", "dbt-duckdb", "duckdb", "numpy", "pandas", "scipy", "pymc")


class RunRecord:
    def __init__(self) -> None:
        self._seconds: dict[str, float] = {}
        self._content: dict[str, Any] = {
            "format": _FORMAT,
            "started_at": datetime.now(UTC).isoformat(timespec="seconds"),
            "versions": {"python": platform.python_version()}
            | {package: version(package) for package in _PACKAGES},
        }

    @contextmanager
    def timing(self, phase: str) -> Iterator[None]:
        start = time.monotonic()
        yield
        self._seconds[phase] = round(time.monotonic() - start, 2)

    def describe_inputs(self, project: Path, intake: Intake) -> None:
        """Call this when the files have just been read, since a long run outlasts edits to them."""
        files = intake.files | {
            "settings": [p for p in intake.folder.iterdir() if p.name.lower() in SETTINGS_NAMES]
        }
        self._content["versions"]["project_sha256"] = digest(project_files(project))
        self._content |= {
            "random_seed": intake.configuration.values["random_seed"],
            "settings": intake.configuration.values,
            "inputs": [
                {
                    "input": name,
                    "file": Path(os.path.relpath(path, intake.folder)).as_posix(),
                    "bytes": path.stat().st_size,
                    "sha256": _checksum(path),
                }
                for name, parts in sorted(files.items())
                for part in parts
                for path in with_companions(part)
            ],
        }

    def write(self, release: Path, built: Build, warnings: list[str]) -> None:
        seconds = {folder: round(spent, 2) for folder, spent in built.seconds.items()}
        stages = [asdict(each) | {"seconds": seconds.pop(each.stage, 0)} for each in built.stages]
        files = [path.relative_to(release) for path in release.rglob("*") if path.is_file()]
        ending = {
            "engine": built.engine,
            "reused_models": built.reused,
            "stages": stages,
            "shared_step_seconds": seconds,
            "seconds": self._seconds,
            "warnings": warnings,
            "files": sorted(path.as_posix() for path in files),
        }
        text = json.dumps(self._content | ending, indent=1, ensure_ascii=False)
        (release / RECORD).write_text(text + "\n", encoding="utf-8")


def _checksum(path: Path) -> str:
    with path.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()
