{% set cell = 'area_code, zone, sex, age_at_census, is_imputed, is_collective, is_sufficient' %}

with naming as (
    {{ census_naming() }}
),

surplus as (
    select
        {{ cell }},
        count(*) as record_count
    from {{ ref('int_census_persons') }}
    where
        person_id in (
            select copies.person_id from {{ ref('census_duplicates') }} as copies
            where not copies.is_kept
        )
    group by all
),

-- The surplus copies are moved out of the census's tallies, which need not be counted again.
tallies as (
    select
        {{ cell }},
        record_count,
        false as is_surplus
    from {{ ref('int_census_tallies') }}
    union all
    select
        {{ cell }},
        unnest([-record_count, record_count]) as record_count,
        unnest([false, true]) as is_surplus
    from surplus
)

select
    tallies.area_code,
    tallies.zone,
    tallies.sex,
    {{ age_and_class('tallies', 'tallies.is_surplus') }},
    tallies.is_sufficient,
    cast(sum(tallies.record_count) as bigint) as records
from tallies
cross join naming
where {{ sql_literal(coverage_from_records()) }}
group by all
having records > 0
