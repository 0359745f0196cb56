"""The narrow search of a large list, and what a second run in the same folder does again."""

import json
import shutil

import pandas as pd
import pytest
from support import ROOT, Results, run_recuento, write_inputs

from recuento import pipeline

STAGES = ["linkage", "review"]
CENSUS_WIDE = {
    path.stem for path in (ROOT / "models").rglob("*.sql") if "'census_wide'" in path.read_text()
}


@pytest.fixture(scope="module")
def first(tmp_path_factory, country):
    _, settings, tables = country
    given = {name: table for name, table in tables.items() if name != "register_persons"}
    return run_recuento(tmp_path_factory.mktemp("first"), settings, STAGES, **given)


@pytest.fixture
def again(first, tmp_path):
    """Run on the first run's inputs and a copy of its results, and give what was reused."""

    def run(out=None, **overrides):
        out = out or shutil.copytree(first.out, tmp_path / "out")
        pipeline.run(first.inputs, out, pipeline.RunOptions(stages=STAGES, overrides=overrides))
        reused = json.loads((out / "run.json").read_text())["reused_models"]
        return Results(first.inputs, out), set(reused)

    yield run
    (first.inputs / "review_decisions.csv").unlink(missing_ok=True)


def links(results):
    return results.table("person_links").set_index("survey_person_id").sort_index()


def test_the_narrow_keys_find_the_links_and_the_copies(first, country):
    truth = pd.read_parquet(country[0] / "links.parquet")
    found = links(first).query("match_probability >= 0.5").reset_index()
    right = found.merge(truth)
    assert len(right) >= 0.995 * max(len(found), truth["survey_person_id"].nunique() - 2)
    entities = pd.read_parquet(country[0] / "census_entities.parquet")
    copies = first.table("census_duplicates").merge(entities)
    surplus = len(copies) - copies["cluster_id"].nunique()
    correct = len(copies) - len(copies[["cluster_id", "entity_id"]].drop_duplicates())
    assert correct >= 0.95 * max(surplus, (entities["error"] == "duplicate").sum())


def test_decisions_redo_no_census_wide_work_and_give_what_a_new_run_gives(first, again, tmp_path):
    before = links(first)
    matched, unmatched = before.query("status == 'match'"), before.query("match_probability == 0")
    census = pd.read_csv(first.inputs / "census_persons.csv", dtype=str)
    is_free = ~census["person_id"].isin(before["census_person_id"]) & census["surnames"].notna()
    # The second pair was never compared, so its census record has to be fetched.
    stranger = census.loc[is_free, "person_id"].iloc[0]
    decisions = pd.DataFrame(
        {
            "person_id": [matched.index[0], unmatched.index[0]],
            "other_person_id": [matched["census_person_id"].iloc[0], stranger],
            "decision": ["different", "same"],
        }
    )
    write_inputs(first.inputs, review_decisions=decisions)
    second, reused = again(projection_scenarios=["high"], memory_limit_gb=1, threads=1)
    assert reused >= CENSUS_WIDE - {"int_census_tallies"}
    after = links(second)
    assert after.loc[matched.index[0], "status"] == "non_match"
    assert list(after.loc[unmatched.index[0], ["census_person_id", "method"]]) == [
        stranger,
        "review",
    ]
    fresh, reused = again(tmp_path / "fresh")
    assert not reused
    pd.testing.assert_frame_equal(after, links(fresh))


def test_a_setting_redoes_what_reads_it_and_what_follows(first, again):
    second, reused = again(largest_household=2)
    assert "int_persons" in reused
    assert reused.isdisjoint({"int_households", "int_blocked_pairs", "int_likely_pairs"})
    assert not links(second).equals(links(first))
    kept = [path.name.split("-")[0] for path in (second.out / "restricted/work/kept").iterdir()]
    assert len(kept) == len(set(kept))


def test_a_changed_census_is_searched_again(first, again):
    path = first.inputs / "census_persons.csv"
    census, gone = pd.read_csv(path, dtype=str), links(first)["census_person_id"].dropna().iloc[0]
    census[census["person_id"] != gone].to_csv(path, index=False)
    second, reused = again()
    assert reused.isdisjoint(CENSUS_WIDE)
    assert gone not in set(links(second)["census_person_id"])
