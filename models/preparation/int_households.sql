{{ config(materialized='kept', tags=['census_wide']) }}

select
    household_key,
    cast(count(*) as integer) as household_size,
    count(*) filter (where relationship = 'head') as head_count,
    count(relationship) = count(*) and bool_and(household_id is not null) as has_relationships,
    max(age_at_census) filter (where relationship = 'head') as head_age
from {{ ref('int_persons') }}
where household_key is not null
group by household_key
having count(*) <= {{ setting_sql('largest_household') }}
