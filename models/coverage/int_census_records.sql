{{ config(materialized='view') }}

with naming as (
    {{ census_naming() }}
)

select
    census.person_id,
    census.segment_id,
    census.area_code,
    census.zone,
    census.sex,
    census.relationship,
    census.is_sufficient,
    duplicates.person_id is not null as has_duplicate,
    {{ age_and_class('census', 'not duplicates.is_kept') }}
from {{ ref('int_census_persons') }} as census
cross join naming
left join {{ ref('census_duplicates') }} as duplicates on census.person_id = duplicates.person_id
where {{ sql_literal(coverage_from_records()) }}
