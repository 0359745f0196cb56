"""Calling dbt in this process."""

import contextlib
import os
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any
from uuid import uuid4

from recuento.dbt_bridge.parse_cache import cached_parse
from recuento.errors import RunError

_SECONDS_BETWEEN_STEPS = 5


@dataclass(frozen=True)
class Dbt:
    """A project under one target: the profile's default, unless one is named."""

    project: Path
    work: Path
    shows_log: bool = False
    target: str | None = None
    profiles: Path | None = None

    @cached_property
    def manifest(self) -> Any:
        with inside(self.work, {}), cached_parse(self.project, self._target_path):
            return _invoke(["parse", *self._options])

    def build(self, node_ids: list[str], on_step: Callable[[str], None]) -> list[Any]:
        """Build just these nodes, and return their results. Call it `inside` the work folder."""
        tag = f"selected_{uuid4().hex}"
        for node in map(self.manifest.nodes.get, node_ids):
            node.tags = [*node.tags, tag]
        # Macros leave the run's context there, and an earlier build's is out of date.
        self.manifest.flat_graph.pop("recuento", None)
        command = ["build", "--select", f"tag:{tag}", "--indirect-selection", "empty"]
        built = _invoke(
            [*command, "--use-fast-test-edges", *self._options],
            manifest=self.manifest,
            callbacks=[_Progress(on_step).observe],
        )
        return list(built.results)

    @property
    def _target_path(self) -> Path:
        return self.work / "_".join(filter(None, ["target", self.target]))

    @property
    def _options(self) -> list[str]:
        return [
            *("--project-dir", str(self.project), "--no-write-json"),
            *("--profiles-dir", str(self.profiles or self.project)),
            *(("--target", self.target) if self.target else ()),
            *("--target-path", str(self._target_path), "--log-path", str(self.work / "logs")),
            *("--log-level", "info" if self.shows_log else "none"),
            *("--log-level-file", "debug" if self.shows_log else "info"),
        ]


def folder_of(path: str) -> str:
    return Path(path).parent.name or "run"


@contextlib.contextmanager
def inside(work: Path, variables: dict[str, str]) -> Iterator[None]:
    """Set what dbt runs under, and put it all back afterwards."""
    environment = dict(os.environ)
    # The same relative work folder on every run lets dbt reuse its parse of the project.
    os.environ.update(variables, RECUENTO_WORK_DIR=work.name)
    try:
        with contextlib.chdir(work.parent):
            yield
    finally:
        for name in os.environ.keys() - environment.keys():
            del os.environ[name]
        os.environ.update(environment)


def _invoke(arguments: list[str], **runner_options: Any) -> Any:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    try:
        outcome = dbtRunner(**runner_options).invoke(arguments)
    finally:
        # The adapter would otherwise hold the database for as long as this process lives.
        if DuckDBConnectionManager._ENV is not None:
            DuckDBConnectionManager._ENV.close()
        DuckDBConnectionManager.close_all_connections()
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    if outcome.exception is not None:
        raise RunError(f"dbt could not run: {outcome.exception}")
    return outcome.result


class _Progress:
    """Now and then, names the folder of the model being built, as dbt interleaves the stages."""

    def __init__(self, on_step: Callable[[str], None]) -> None:
        self.on_step, self.due = on_step, 0.0

    def observe(self, event: Any) -> None:
        if event.info.name != "LogStartLine" or time.monotonic() < self.due:
            return
        node = event.data.node_info
        if node.resource_type == "model" and not node.node_path.startswith("staging"):
            self.due = time.monotonic() + _SECONDS_BETWEEN_STEPS
            step = f"step {event.data.index} of {event.data.total}"
            self.on_step(f"building {folder_of(node.node_path)} ({step})")
