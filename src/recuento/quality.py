"""The release check: Great Expectations over the published figures, and its Data Docs."""

import importlib
import os
import shutil
import sys
from pathlib import Path
from typing import Any

import pandas as pd

from recuento.errors import InputError

DATA_DOCS = "data_docs"
COLUMNS = {
    **dict.fromkeys(["check_name", "table_name", "status"], "varchar"),
    **dict.fromkeys(["lower_bound", "upper_bound", "lowest", "highest"], "double"),
    **dict.fromkeys(["values_checked", "values_outside"], "bigint"),
}


def check_release(values: pd.DataFrame, settings: dict[str, Any]) -> pd.DataFrame | None:
    """Hold each check's values to its `plausible_` setting; one row per check and table."""
    docs = Path(os.environ.get("RECUENTO_WORK_DIR", "work"), DATA_DOCS).resolve()
    shutil.rmtree(docs, ignore_errors=True)
    if values.empty:
        return None
    gx = _great_expectations()
    context, rows, columns, expectations = _context(docs), {}, {}, []
    for (check, table), group in values.groupby(["check_name", "table_name"]):
        lower, upper = _bounds(f"plausible_{check}", settings)
        column = f"{check} in {table}"
        columns[column] = group["value"].reset_index(drop=True)
        rows[column] = {
            "check_name": check,
            "table_name": table,
            "lower_bound": lower,
            "upper_bound": upper,
            "lowest": group["value"].min(),
            "highest": group["value"].max(),
            "values_checked": len(group),
        }
        expectations.append(
            gx.expectations.ExpectColumnValuesToBeBetween(
                column=column, min_value=lower, max_value=upper
            )
        )
    asset = context.data_sources.add_pandas("recuento").add_dataframe_asset("marts")
    validation = gx.ValidationDefinition(
        name="release",
        data=asset.add_batch_definition_whole_dataframe("published"),
        suite=context.suites.add(gx.ExpectationSuite("plausible_figures", expectations)),
    )
    # Only numbers go in, so no text of the user's reaches the Data Docs.
    batch = {"dataframe": pd.DataFrame(columns)}
    for found in context.validation_definitions.add(validation).run(batch_parameters=batch).results:
        rows[found.expectation_config.kwargs["column"]] |= {
            "values_outside": found.result["unexpected_count"],
            "status": "passed" if found.success else "failed",
        }
    context.build_data_docs()
    for tutorial in docs.glob("static/images/*.gif"):
        tutorial.unlink()
    return pd.DataFrame(rows.values())


def _great_expectations() -> Any:
    """Import it without Spark Connect, which exits and hangs dbt if there is no main script."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    hidden = {"pyspark", "pyspark.sql.connect"} - sys.modules.keys()
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        return importlib.import_module("great_expectations")
    finally:
        for name in hidden:
            del sys.modules[name]


def _bounds(name: str, settings: dict[str, Any]) -> list[float]:
    bounds: list[float] = settings[name]
    if len(bounds) != 2 or bounds[0] > bounds[1]:
        raise InputError(f"{name} is {bounds}, but should be a lower and then an upper bound.")
    return bounds


def _context(docs: Path) -> Any:
    import great_expectations as gx
    from great_expectations.data_context.types import base

    site = {
        "class_name": "SiteBuilder",
        "show_how_to_buttons": False,
        "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(docs)},
        "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
    }
    configuration = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        data_docs_sites={"release": site},
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    return gx.get_context(mode="ephemeral", project_config=configuration)
