"""Building the census-wide models with dbt-spark."""

import importlib.util
import json
import os
import re
import shutil
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from recuento.dbt_bridge.context import run_context
from recuento.dbt_bridge.invocation import Dbt, inside
from recuento.declarations.files import load_yaml
from recuento.errors import InputError, RunError
from recuento.intake.reader import Intake
from recuento.resources import Resources, open_database

TARGET = "spark"
_CONTEXT_VARIABLE = "RECUENTO_CONTEXT"
# Spark reads these in a path as a pattern, an address or the end of a name.
_UNUSABLE = re.compile(r"[][*?{}`%#\\]")

Builder = Callable[[list[str], Callable[[str], None]], list[Any]]


@dataclass(frozen=True)
class Spark:
    profiles: Path
    is_local: bool

    @classmethod
    def checked(cls, profiles: Path, work: Path) -> "Spark":
        """Find what would stop Spark now, and not after the census has been read."""
        file = profiles / "profiles.yml"
        outputs = (load_yaml(file).get("recuento") or {}).get("outputs") if file.is_file() else {}
        if not isinstance(target := (outputs or {}).get(TARGET), dict):
            raise InputError(f"{file}: the profile recuento has no target {TARGET}.")
        if found := _UNUSABLE.search(work.as_posix()):
            raise InputError(f"--out: Spark cannot use a path that has {found[0]} in it.")
        if not importlib.util.find_spec("dbt.adapters.spark"):
            raise RunError("dbt-spark is not installed. Install Recuento with its extra [spark].")
        parameters = target.get("server_side_parameters") or {}
        is_local = target.get("method") == "session" and not (
            {"spark.master", "spark.remote"} & parameters.keys()
        )
        if is_local and not (os.environ.get("JAVA_HOME") or shutil.which("java")):
            raise RunError("Spark needs Java 17 or later, and there is none on the PATH.")
        return cls(profiles, is_local)

    @contextmanager
    def session(self, duckdb: Dbt, intake: Intake) -> Iterator[Builder]:
        """Give a function that builds nodes on Spark, and stop Spark afterwards."""
        dbt, work = replace(duckdb, target=TARGET, profiles=self.profiles), duckdb.work
        resources = Resources.of(intake.configuration.values, work)
        # DuckDB empties its own between Spark's turns.
        resources = replace(resources, spill=Path(f"{resources.spill}-spark"))
        accents = _accents()

        def build(node_ids: list[str], on_step: Callable[[str], None]) -> list[Any]:
            read = {key for node in node_ids for key in dbt.manifest.nodes[node].depends_on_nodes}
            views = [
                f"create or replace view {source.relation_name} as "
                f"select * from parquet.`{work / 'inputs' / source.name}.parquet`"
                for source in map(dbt.manifest.sources.get, sorted(read))
                if source
            ]
            context = run_context(intake, work, TARGET, views) | {"accents": accents}
            with inside(work, {_CONTEXT_VARIABLE: json.dumps(context)}):
                return dbt.build(node_ids, lambda step: on_step(f"{step} on Spark"))

        with resources.applied(), inside(work, _local(work, resources) if self.is_local else {}):
            try:
                with warnings.catch_warnings():
                    # No data passes between Spark and pandas.
                    warnings.filterwarnings("ignore", "PySpark does not yet fully support pandas")
                    yield build
            finally:
                stop()


def _accents() -> tuple[str, str]:
    """The letters that DuckDB takes accents from, and what it leaves of each."""
    query = """select chr(range::integer) as letter, strip_accents(letter) as plain
        from range(128, 55296) where plain != letter and length(plain) = 1 order by range"""
    with open_database() as database:
        accented, plain = zip(*database.execute(query).fetchall(), strict=True)
    return "".join(accented), "".join(plain)


def _local(work: Path, resources: Resources) -> dict[str, str]:
    """Write the defaults of a Spark on this machine, which the profile's parameters outrank."""
    folder = work / "spark"
    folder.mkdir(exist_ok=True)
    defaults = {
        "spark.master": f"local[{resources.threads}]",
        "spark.driver.memory": f"{max(resources.megabytes, 1000)}m",
        "spark.local.dir": resources.spill.as_posix(),
        "spark.sql.warehouse.dir": (folder / "warehouse").as_posix(),
        "spark.sql.shuffle.partitions": 4 * resources.threads,
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.authenticate": "true",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
    }
    # Its messages may quote a record, so they go to the restricted folder and not the screen.
    logging = {
        "rootLogger.level": "warn",
        "rootLogger.appenderRef.file.ref": "file",
        "appender.file.type": "File",
        "appender.file.name": "file",
        "appender.file.fileName": (work / "logs" / "spark.log").as_posix(),
        "appender.file.append": "false",
    }
    for name, lines in (("spark-defaults.conf", defaults), ("log4j2.properties", logging)):
        text = "".join(f"{key}={json.dumps(str(value))[1:-1]}\n" for key, value in lines.items())
        (folder / name).write_text(text)
    return {
        "SPARK_CONF_DIR": str(folder),
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "localhost",
    }


def stop() -> None:
    """End the Java process too, so that DuckDB has its memory and the next run its own settings."""
    if not importlib.util.find_spec("pyspark"):
        return
    from pyspark import SparkContext
    from pyspark.sql import SparkSession

    if session := SparkSession._instantiatedSession:
        session.stop()
    if gateway := SparkContext._gateway:
        gateway.shutdown()
        gateway.proc.stdin.close()
        gateway.proc.wait()
        SparkContext._gateway = SparkContext._jvm = None
