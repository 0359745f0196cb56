"""The dbt-duckdb plugin. Jinja cannot open files, so macros reach the reader through SQL."""

import json
import os
from pathlib import Path
from typing import Any

import jellyfish
import yaml
from dbt.adapters.duckdb.plugins import BasePlugin
from duckdb import DuckDBPyConnection

from recuento.dbt_bridge.context import run_context
from recuento.demo import demo_inputs
from recuento.errors import InputError
from recuento.intake.reader import CHOICES_VARIABLE, INPUT_DIR_VARIABLE, read_inputs
from recuento.intake.settings_file import project_vars
from recuento.resources import Resources


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        self.work_as_given = Path(plugin_config["work_dir"])
        self.work = self.work_as_given.resolve()
        self.work.mkdir(mode=0o700, parents=True, exist_ok=True)

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        text: Any = "varchar"
        conn.create_function("recuento_intake", self._intake, [text, text], text, side_effects=True)
        for code in (jellyfish.soundex, jellyfish.metaphone, jellyfish.nysiis):
            conn.create_function(f"recuento_{code.__name__}", _wrapped(code), [text], text)

    def _intake(self, project_dir: str, command_vars: str) -> str:
        project, overrides = Path(project_dir).resolve(), yaml.safe_load(command_vars) or {}
        chosen = overrides.pop("input_dir", None) or os.environ.get(INPUT_DIR_VARIABLE)
        if not chosen and (in_project := project_vars(project).get("input_dir")):
            chosen = project / in_project
        folder = Path(chosen).expanduser().resolve() if chosen else demo_inputs(self.work / "demo")
        choices = json.loads(os.environ.get(CHOICES_VARIABLE, "{}"))
        overrides |= choices.get("vars", {})
        try:
            intake = read_inputs(project, folder, self.work, overrides, choices.get("stages"))
        except InputError as error:
            return json.dumps({"problems": error.problems})
        setup = Resources.of(intake.configuration.values, self.work).prepare()
        context = run_context(intake, self.work_as_given, choices.get("engine", "duckdb"), setup)
        return json.dumps(context | {"is_demo": not chosen})


def _wrapped(code: Any) -> Any:
    """DuckDB inspects a function's signature, which jellyfish's compiled ones lack."""
    return lambda name: code(name)
