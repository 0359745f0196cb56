{{ config(materialized='kept', tags=['census_wide']) }}

select distinct
    left_list,
    right_list,
    {{ household_ends() }}
from {{ ref('int_blocked_pairs') }}
where
    starting_weight >= {{ setting_sql('negligible_weight') }} / 2
    and left_household_key != right_household_key
