"""The population table as SDMX-CSV 2.0, in the codes of SDMX's cross-domain lists."""

from pathlib import Path

from recuento.publish.tables import DATABASE, published_tables
from recuento.resources import open_database
from recuento.sql import literal


def _as_text(value: str) -> str:
    """Put an apostrophe before what a spreadsheet would take for a formula."""
    return rf"regexp_replace({value}, '^([=+@]|-.*\D)', '''\1')"


# Areas that have no ages are in population_totals alone. An age reaches to the next one given.
_OBSERVATIONS = f"""
with cells as (
    from marts.population
    union all by name
    from marts.population_totals anti join marts.population using (scenario, area_code, year)
),

ages as (
    select *, lead(age) over (partition by scenario, area_code, year order by age) as next_age
    from (select distinct scenario, area_code, year, age from cells where age is not null)
)

select
    'dataflow' as "STRUCTURE",
    {_as_text("$dataflow")} as "STRUCTURE_ID",
    'I' as "ACTION",
    'A' as "FREQ",
    {_as_text("scenario")} as "SCENARIO",
    {_as_text("area_code")} as "REF_AREA",
    case zone when 'urban' then 'U' when 'rural' then 'R' else '_T' end as "URBANISATION",
    case sex when 'female' then 'F' when 'male' then 'M' else '_T' end as "SEX",
    case
        when age is null then '_T'
        when next_age is null then 'Y_GE' || age
        when next_age = age + 1 then 'Y' || age
        else 'Y' || age || 'T' || (next_age - 1)
    end as "AGE",
    year as "TIME_PERIOD",
    population as "OBS_VALUE",
    'PS' as "UNIT_MEASURE",
    {_as_text("level")} as "AREA_LEVEL"
from (
    from cells left join ages using (scenario, area_code, year, age)
    order by scenario, area_code, zone, sex, age, year
)
"""


def write_sdmx(release: Path, dataflow: str) -> None:
    with open_database(release / DATABASE) as published:
        if "population" not in published_tables(published):
            return
        path = release / "sdmx" / "population.csv"
        path.parent.mkdir()
        published.execute(f"copy ({_OBSERVATIONS}) to {literal(path)}", {"dataflow": dataflow})
