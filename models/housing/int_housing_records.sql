-- The census's records, reduced to counts for every area. Collective quarters hold no households.
{%- set runs = sql_literal(stage_runs('housing')) %}

-- Relationships in a coding that was not mapped name no head, and then households go by their ids.
with coding as (
    select exists(
        select 1 from {{ ref('int_census_tallies') }} as tallies
        where {{ runs }} and tallies.is_head
    ) as names_heads
),

persons as (
    select
        area_code,
        zone,
        sex,
        case when age_at_census >= 0 then least(age_at_census // 5 * 5, 85) end as age,
        sum(record_count) as population,
        sum(if(is_collective, record_count, 0)) as collective_population,
        sum(if(not is_collective and is_head is not null, record_count, 0)) as household_population,
        sum(if(not is_collective and is_head, record_count, 0)) as households
    from {{ ref('int_census_tallies') }}
    where (select coding.names_heads from coding)
    group by all
),

records as (
    select
        'census_persons' as source,
        *
    from persons

    union all by name

    select
        'census_persons' as source,
        area_code,
        zone,
        count(*) as population,
        count_if(is_collective) as collective_population,
        count(*) filter (where not is_collective and household_id is not null)
            as household_population,
        count(distinct [segment_id, household_id])
        filter (where not is_collective and household_id is not null) as households
    from {{ ref('int_census_persons') }}
    where {{ runs }} and not (select coding.names_heads from coding)
    group by all

    union all by name

    select
        'census_households' as source,
        area_code,
        zone,
        sum(persons) as household_population,
        count(*) as households
    from {{ ref('stg_census_households') }}
    where {{ runs }}
    group by all

    union all by name

    select
        'dwellings' as source,
        area_code,
        if(settlement_class = 1, 'urban', 'rural') as zone,
        sum(persons) filter (where occupancy = 'present') as population,
        sum(persons) filter (where occupancy = 'present' and is_collective)
            as collective_population,
        sum(persons) filter (where is_counted) as household_population,
        sum(greatest(households, 1)) filter (where is_counted and persons > 0) as households,
        sum(greatest(households, 1)) filter (where is_counted) as housed_households,
        count_if(is_counted) as present_dwellings,
        count_if(not is_collective and occupancy in ('present', 'absent')) as occupied_dwellings,
        count_if(not is_collective) as total_dwellings
    from (
        select
            *,
            occupancy = 'present' and not is_collective as is_counted
        from {{ ref('stg_dwellings') }}
    )
    where {{ runs }}
    group by all
),

placed as (
    select
        records.* exclude (area_code, zone),
        lineage.ancestor_code as area_code,
        {{ zone_and_all('records.zone') }} as zone
    from records
    inner join {{ ref('int_area_lineage') }} as lineage
        on coalesce(records.area_code, {{ all_areas() }}) = lineage.area_code
),

census as (
    select
        coalesce(
            cast({{ setting_sql('census_date') }} as date),
            (select max(counts.date) from {{ ref('stg_census_counts') }} as counts),
            (select max(counts.date) from {{ ref('stg_housing_counts') }} as counts),
            make_date(min(people.year), 6, 30)
        ) as date
    from {{ ref('int_housing_population') }} as people
)

select
    placed.source,
    placed.area_code,
    placed.zone,
    placed.sex,
    cast(placed.age as integer) as age,
    {%- for name in [
        'population', 'collective_population', 'household_population', 'households',
        'housed_households', 'present_dwellings', 'occupied_dwellings', 'total_dwellings',
    ] %}
        cast(sum(placed.{{ name }}) as double) as {{ name }},
    {%- endfor %}
    census.date
from placed
cross join census
group by all
