with persons as (
    select * from {{ ref('int_survey_persons') }}
    where {{ sql_literal(coverage_from_records()) }} and segment_id is not null
),

given as (
    select * from {{ ref('stg_survey_segments') }}
    where exists (select 1 from persons)
),

census as (
    select * from {{ ref('int_census_persons') }}
),

from_persons as (
    select
        segment_id,
        min(stratum_id) as stratum_id,
        avg(weight order by weight) as weight,
        min(area_code) as area_code,
        min(zone) as zone
    from persons
    group by segment_id
),

segments as (
    select
        coalesce(given.segment_id, from_persons.segment_id) as segment_id,
        coalesce(given.stratum_id, from_persons.stratum_id, 'all') as stratum_id,
        coalesce(given.weight, from_persons.weight) as weight,
        given.stratum_segments,
        from_persons.area_code,
        from_persons.zone
    from given
    full outer join from_persons on given.segment_id = from_persons.segment_id
),

from_census as (
    select
        census.segment_id,
        min(census.area_code) as area_code,
        min(census.zone) as zone,
        count(*) as census_records
    from census
    inner join segments on census.segment_id = segments.segment_id
    group by census.segment_id
)

select
    segments.segment_id,
    segments.stratum_id,
    segments.weight,
    segments.stratum_segments,
    coalesce(from_census.area_code, segments.area_code) as area_code,
    coalesce(from_census.zone, segments.zone) as zone,
    coalesce(from_census.census_records, 0) as census_records
from segments
left join from_census on segments.segment_id = from_census.segment_id
