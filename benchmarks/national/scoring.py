"""Links, duplicates and the population, against a simulated country's truth."""

from pathlib import Path

import duckdb

from benchmarks.linkage.scoring import Score
from recuento.resources import open_database
from recuento.sql import literal, one_row


def print_accuracy(truth: Path, restricted: Path) -> None:
    """`restricted` has person_links.parquet and census_duplicates.parquet."""
    with _with_truth(truth) as database:
        scores = {
            "links": _links(database, restricted / "person_links.parquet"),
            "duplicates": _duplicates(database, restricted / "census_duplicates.parquet"),
        }
    for name, score in scores.items():
        print(
            f"  {name}: precision {score.precision:.5f}, recall {score.recall:.5f}, "
            f"F1 {score.f1:.5f}, of {score.possible:,}",
            flush=True,
        )


def print_population(truth: Path, out: Path) -> None:
    query = f"""select population, lower, upper, (
            select sum(population - collective_population)
            from {literal(truth / "population.parquet")}
        )
        from {literal(out / "parquet" / "coverage_indicators.parquet")}
        where domain_type = 'total'"""
    estimate, lower, upper, true = one_row(open_database(), query)
    print(f"  population: {estimate:,.0f} ({lower:,.0f} to {upper:,.0f}), truly {true:,.0f}")


def write_true_decisions(truth: Path, queue: Path, decisions: Path) -> int:
    """Decide a whole review queue as the truth has it, and count the decisions."""
    with _with_truth(truth) as database:
        query = f"""copy (
            with entities as (from census union all from survey)
            select queue.kind, queue.person_id, queue.other_person_id, queue.audit_of,
                if(one.entity_id = other.entity_id, 'same', 'different') as decision
            from {literal(queue)} as queue
            join entities as one on queue.person_id = one.person_id
            join entities as other on queue.other_person_id = other.person_id
        ) to {literal(decisions)}"""
        return one_row(database, query)[0]


def _with_truth(truth: Path) -> duckdb.DuckDBPyConnection:
    database = open_database()
    for name in ("census", "survey"):
        database.execute(
            f"create view {name} as from {literal(truth / f'{name}_entities.parquet')}"
        )
    return database


def _links(database: duckdb.DuckDBPyConnection, links: Path) -> Score:
    """Count people: a link to any record of the right person is correct, and counts once."""
    query = f"""select
            count(*) filter (survey.entity_id is distinct from census.entity_id),
            count(distinct survey.entity_id) filter (survey.entity_id = census.entity_id),
            (select count(distinct entity_id) from survey semi join census using (entity_id))
        from {literal(links)} as links
        join survey on links.survey_person_id = survey.person_id
        join census on links.census_person_id = census.person_id
        where match_probability >= 0.5"""
    wrong, correct, possible = one_row(database, query)
    return Score(wrong + correct, correct, possible)


def _duplicates(database: duckdb.DuckDBPyConnection, clusters: Path) -> Score:
    """Count the pairs of records within clusters."""
    labelled = f"{literal(clusters)} join census using (person_id)"

    def pairs(records: str, counted: str, groups: str) -> int:
        sizes = f"select count({counted}) as size from {records} group by {groups}"
        return one_row(database, f"select sum(size * (size - 1) // 2) from ({sizes})")[0]

    return Score(
        pairs(labelled, "*", "cluster_id"),
        pairs(labelled, "entity_id", "cluster_id, entity_id"),
        pairs("census", "entity_id", "entity_id"),
    )
