-- One census a year, from census_counts or else from the persons. Null is unknown.
with given as (
    select
        *,
        cast(year(date) as integer) as year
    from {{ ref('stg_census_counts') }}
    qualify date = max(date) over (partition by year(date), area_code)
),

persons as (
    select
        coalesce(area_code, {{ all_areas() }}) as area_code,
        cast({{ setting_sql('census_date') }} as date) as date,
        zone,
        sex,
        age_at_census as age,
        sum(record_count) as population
    from {{ ref('int_census_tallies') }}
    -- Babies born after census day are no part of its population.
    where
        coalesce(age_at_census, 0) >= 0
        and year(cast({{ setting_sql('census_date') }} as date)) not in (
            select given.year from given
        )
    group by all
),

counts as (
    select
        year,
        date,
        area_code,
        zone,
        sex,
        age,
        population,
        'census_counts' as source
    from given
    union all
    select
        year(date) as year,
        date,
        area_code,
        zone,
        sex,
        age,
        population,
        'census_persons' as source
    from persons
    where date is not null
),

labelled as (
    select
        cast(year as integer) as year,
        date,
        area_code,
        source,
        -- In a census that has a breakdown, an area without it is one where it is unknown.
        case
            when bool_or(zone <> 'all') over census then nullif(zone, 'all') else 'all'
        end as zone,
        case
            when bool_or(sex <> 'all') over census then nullif(sex, 'all') else 'all'
        end as sex,
        cast(case when age > 100 then 100 else age end as integer) as age,
        population
    from counts
    window census as (partition by year)
)

select
    year,
    date,
    area_code,
    source,
    zone,
    sex,
    age,
    cast(sum(population) as double) as population
from labelled
group by all
