"""Splink on a census's files: `python -m benchmarks.national.with_splink INPUTS OUT RULES`.

The records stay in DuckDB. There is a model for duplicates and one for links, each unsupervised and
with term frequencies. The `narrow` blocking rules copy Recuento's for a large list, and the `broad`
ones are the usual pairs of a name, a date and a place.
"""

import logging
import sys
from pathlib import Path

import duckdb
import splink.comparison_level_library as levels
import splink.comparison_library as comparisons
from splink import DuckDBAPI, Linker, SettingsCreator, block_on

from recuento.sql import literal

_NAMES = ("given", "given_2", "surname", "surname_2")
_NO_PART_OF_A_NAME = r"[^A-Z ]|\b(DEL?|LAS?|LOS) "
_RULES = {
    "narrow": [
        ["document"],
        ["given", "surname", "birth_date"],
        ["given", "surname", "surname_2", "age"],
        ["surname", "surname_2", "birth_date"],
        ["segment_id", "given", "surname"],
        ["segment_id", "birth_date"],
    ],
    "broad": [
        ["document"],
        ["given", "surname", "age"],
        ["given", "birth_date"],
        ["surname", "birth_date"],
        ["segment_id", "given"],
        ["segment_id", "birth_date"],
    ],
}
_MORE_FOR_LINKS = [["segment_id", "given"], ["segment_id", "surname", "age"]]
# Its comparisons are independent, so it takes twins, or a parent and namesake, for one person.
_NOT_KIN = "gamma_document = 3 or (gamma_given > 1 and gamma_birth != 0)"


def main(inputs: Path, out: Path, rules: list[list[str]]) -> None:
    logging.disable(logging.WARNING)
    out.mkdir(parents=True)
    database = duckdb.connect(config={"temp_directory": str(out / "spill")})
    database.execute("set enable_progress_bar = false")
    for name in ("census", "survey"):
        _prepare(database, name, inputs / f"{name}_persons" / "*.parquet")

    linker = _trained(database, ["census"], rules)
    pairs = linker.inference.predict(threshold_match_probability=0.5)
    database.execute(f"delete from {pairs.physical_name} where not ({_NOT_KIN})")
    clusters = linker.clustering.cluster_pairwise_predictions_at_threshold(pairs, 0.5)
    database.execute(
        f"""copy (
            select person_id, cluster_id from {clusters.physical_name}
            qualify count(*) over (partition by cluster_id) > 1
        ) to {literal(out / "census_duplicates.parquet")}"""
    )

    linker = _trained(
        database, ["census", "survey"], rules + [k for k in _MORE_FOR_LINKS if k not in rules]
    )
    pairs = linker.inference.predict(threshold_match_probability=0.5)
    # Each survey record's best link, and then each census record's.
    database.execute(
        f"""copy (
            from (
                select greatest(person_id_l, person_id_r) as survey_person_id,
                    least(person_id_l, person_id_r) as census_person_id,
                    match_probability, match_weight
                from {pairs.physical_name}
                qualify row_number() over (
                    partition by survey_person_id order by match_weight desc
                ) = 1
            )
            qualify row_number() over (
                partition by census_person_id order by match_weight desc
            ) = 1
        ) to {literal(out / "person_links.parquet")}"""
    )


def _prepare(database: duckdb.DuckDBPyConnection, name: str, files: Path) -> None:
    def words(column: str) -> str:
        bare = f"regexp_replace(upper(strip_accents({column})), '{_NO_PART_OF_A_NAME}', '', 'g')"
        return f"string_split({bare}, ' ')"

    database.execute(
        f"""create table {name} as
        select person_id, givens[1] as given, givens[2] as given_2, surnames[1] as surname,
            surnames[2] as surname_2, sex, birth_date, age, document, segment_id, area_code
        from (
            select person_id, {words("given_names")} as givens, {words("surnames")} as surnames,
                sex, if(dayofyear(birth_date) > 1, birth_date::varchar, null) as birth_date,
                coalesce(date_sub('year', birth_date, date '2018-06-30'), age) as age,
                if(regexp_full_match(document_number, '0|1|9+|123456789'), null, document_number)
                    as document,
                segment_id, area_code
            from {literal(files)}
        )
        where givens is not null"""
    )


def _trained(
    database: duckdb.DuckDBPyConnection, lists: list[str], keys: list[list[str]]
) -> Linker:
    birth = comparisons.CustomComparison(
        [
            levels.CustomLevel("age_l is null or age_r is null").configure(is_null_level=True),
            levels.ExactMatchLevel("birth_date"),
            levels.DamerauLevenshteinLevel("birth_date", 1),
            levels.CustomLevel("age_l = age_r and (birth_date_l is null or birth_date_r is null)"),
            levels.CustomLevel("abs(age_l - age_r) <= 1"),
            levels.ElseLevel(),
        ],
        "birth",
    )
    place = comparisons.CustomComparison(
        [
            levels.NullLevel("segment_id"),
            levels.ExactMatchLevel("segment_id"),
            levels.ExactMatchLevel("area_code"),
            levels.ElseLevel(),
        ],
        "place",
    )
    settings = SettingsCreator(
        link_type="dedupe_only" if len(lists) == 1 else "link_only",
        unique_id_column_name="person_id",
        comparisons=[
            *map(comparisons.NameComparison, _NAMES),
            comparisons.ExactMatch("sex"),
            comparisons.DamerauLevenshteinAtThresholds("document", [1, 2]),
            birth,
            place,
        ],
        blocking_rules_to_generate_predictions=[block_on(*key) for key in keys],
        retain_matching_columns=True,
    )
    backend = DuckDBAPI(database)
    linker = Linker([backend.register(name) for name in lists], settings)
    sure = [block_on("document", "given"), block_on("given", "surname", "birth_date")]
    linker.training.estimate_probability_two_random_records_match(sure, recall=0.93)
    linker.training.estimate_u_using_random_sampling(max_pairs=1e7, seed=1)
    for key in (["document"], ["given", "surname", "birth_date"]):
        linker.training.estimate_parameters_using_expectation_maximisation(block_on(*key))
    return linker


main(Path(sys.argv[1]), Path(sys.argv[2]), _RULES[sys.argv[3]])
