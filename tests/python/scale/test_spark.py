"""Spark, on this machine, against DuckDB."""

import json
import random
import shutil
from importlib.util import find_spec

import duckdb
import jinja2
import pandas as pd
import pytest
from support import ROOT, Results, run_recuento

from recuento.cli import main
from recuento.dbt_bridge import spark

needs_spark = pytest.mark.skipif(
    not (find_spec("pyspark") and find_spec("dbt.adapters.spark") and shutil.which("java")),
    reason="needs Java and `make spark`",
)
AWKWARD = ["Jürgen Weiß", "O'Neil \\ de la Peña", "Йосиф", "N.N.", "Ma. José", "Nguyễn Đức", "$1 ª"]


@pytest.fixture(autouse=True)
def quick_java(monkeypatch):
    """On so few rows, Java's optimising compiler costs more than it saves."""
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")


@needs_spark
def test_links_and_estimates_equal_those_of_duckdb(tmp_path, country):
    _, settings, tables = country
    census = tables["census_persons"].copy()
    census.loc[: len(AWKWARD) - 1, ["given_names", "address"]] = [[text] * 2 for text in AWKWARD]
    census.loc[census["segment_id"] == census["segment_id"].iloc[0], "household_id"] = None
    identity = (
        census[["document_number", "given_names", "surnames", "birth_date"]].head(300).dropna()
    )
    census.loc[100:199, "surnames"] = None
    given = tables | {"census_persons": census, "identity_register": identity}
    stages = ["coverage", "review", "register_linkage"]
    expected = run_recuento(tmp_path, settings, stages, **given)
    found = Results(expected.inputs, tmp_path / "on spark")
    options = ["--out", str(found.out), "--stages", ",".join(stages), "--engine", "spark"]
    assert main(["run", str(found.inputs), *options]) == 0

    record = json.loads((found.out / "run.json").read_text())
    assert record["engine"] == "spark"
    (persons,) = (found.out / "restricted/work/kept").glob("int_persons-*")
    assert (persons / "_SUCCESS").exists()
    names = [name.split("/")[1][:-8] for name in record["files"] if name.endswith(".parquet")]
    assert {"person_links", "census_duplicates", "coverage_indicators"} < set(names)
    assert (expected.table("person_links")["status"] == "match").sum() > 500
    for name in names:
        # A household's key is a hash, and each engine has its own.
        one, other = (
            results.table(name).drop(columns="household_key", errors="ignore")
            for results in (expected, found)
        )
        one, other = (t.sort_values(list(t.columns), ignore_index=True) for t in (one, other))
        pd.testing.assert_frame_equal(one, other, rtol=1e-9, obj=name)


@needs_spark
@pytest.mark.filterwarnings("ignore:PySpark does not yet")
def test_both_engines_compare_texts_alike(monkeypatch):
    from pyspark.sql import SparkSession

    rng = random.Random(1)
    pairs = []
    for _ in range(3000):
        one = rng.choices(rng.choice(["AB", "ABCDЖ", "0123456789"]), k=rng.randint(1, 12))
        other = list(one)
        for _ in range(rng.randint(0, 4)):
            at = rng.randrange(len(other))
            slips = [other[at : at + 2][::-1], other[at : at + 1], ["C", *other[at : at + 2]]]
            other[at : at + 2] = rng.choice(slips)
        pairs.append(f"({len(pairs)}, '{''.join(one)}', '{''.join(other)}')")

    def query(file, prefix):
        macros = jinja2.Template((ROOT / "macros/engines" / file).read_text()).module
        resembles, few_edits = (getattr(macros, prefix + n) for n in ("resembles", "few_edits"))
        columns = [f"least({few_edits('a', 'b')}, 3)", resembles("a", "b", "0.8 - 1e-9", False)]
        columns += [resembles("a", "b", f"{least} - 1e-9", True) for least in (0.7, 0.86, 0.94)]
        return f"select {', '.join(columns)} from values {', '.join(pairs)} t (n, a, b) order by n"

    monkeypatch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
    monkeypatch.setenv("SPARK_LOCAL_HOSTNAME", "localhost")
    session = SparkSession.builder.master("local[1]").config("spark.ui.enabled", "false")
    try:
        found = session.getOrCreate().sql(query("spark.sql", "spark__")).collect()
    finally:
        spark.stop()
    expected = duckdb.sql(query("duckdb.sql", "default__")).fetchall()
    assert len(set(expected)) > 12
    assert list(map(tuple, found)) == expected


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--engine", "spark", "--out", "a[1]"], "cannot use a path that has ["),
        (["--engine", "spark", "--profiles-dir", "."], "has no target spark"),
        (["--profiles-dir", "."], "needs --engine spark"),
    ],
)
def test_what_would_stop_spark_is_said_at_once(tmp_path, monkeypatch, capsys, options, cause):
    monkeypatch.chdir(tmp_path)
    assert main(["run", ".", *options]) == 2
    assert cause in capsys.readouterr().err
    assert not any(tmp_path.iterdir())
