with scored as (
    select * from {{ ref('int_scored_pairs') }}
    where left_list = right_list
),

fits as (
    select distinct
        left_list,
        expected_matches
    from {{ ref('int_fitted_shares') }}
    where left_list = right_list
),

records as not materialized (
    select * from {{ ref('int_known_records') }}
)

select
    scored.*,
    fits.expected_matches,
    lefts.household as left_household,
    rights.household as right_household,
    lefts.household_size as left_household_size
from scored
inner join fits on scored.left_list = fits.left_list
inner join records as lefts on scored.left_id = lefts.record_id
inner join records as rights on scored.right_id = rights.record_id
