with census as not materialized (
    select * from {{ ref('int_census_records') }}
),

segments as (
    select * from {{ ref('int_sampled_segments') }}
),

linked as (
    select distinct census_person_id from {{ ref('int_survey_records') }}
),

follow_up as (
    select * from {{ ref('stg_census_follow_up') }}
),

cells as (
    select * from {{ ref('int_census_cells') }}
),

reached as (
    select
        census.*,
        segments.weight
    from census
    inner join segments on census.segment_id = segments.segment_id
    union all
    select
        census.*,
        null as weight
    from census
    inner join linked on census.person_id = linked.census_person_id
    anti join segments on census.segment_id = segments.segment_id
)

select
    reached.person_id,
    reached.segment_id,
    reached.area_code,
    reached.sex,
    reached.age,
    reached.relationship,
    reached.is_sufficient,
    reached.record_class,
    reached.weight,
    cells.group_id,
    -- Where the copies are known, one is already set aside, whichever follow-up took for the copy.
    case
        when reached.has_duplicate and follow_up.result = 'duplicate' then 'correct'
        else follow_up.result
    end as follow_up
from reached
inner join cells
    on
        reached.area_code is not distinct from cells.area_code
        and reached.zone is not distinct from cells.zone
        and reached.sex is not distinct from cells.sex
        and reached.age is not distinct from cells.age
left join follow_up on reached.person_id = follow_up.person_id
