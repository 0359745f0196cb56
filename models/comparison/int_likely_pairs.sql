{{ config(materialized='kept', tags=['census_wide']) }}

with pairs as (
    select
        *,
        {{ household_ends() }}
    from {{ ref('int_found_pairs') }}
)

select {{ all_but('pairs', ['one_key', 'other_key']) }}
from pairs
left join {{ ref('int_joined_households') }} as joined
    on pairs.one_key = joined.one_key and pairs.other_key = joined.other_key
where
    pairs.starting_weight >= {{ setting_sql('negligible_weight') }}
    -- People who are alike stay, however far apart, if another pair joins their households.
    or (
        joined.one_key is not null
        and pairs.starting_person_weight >= {{ setting_sql('negligible_weight') }} / 2
    )
