{{ config(materialized='kept', tags=['census_wide']) }}

with compared as (
    {{ compared_pairs(
        ref('int_drawn_pairs'), ref('int_comparable_records'), shared_households=false
    ) }}
)

{% set same_name = "given_name in ('exact', 'sound', 'typo', 'swapped', 'exchanged')" %}
{% set same_birth = "(birth_date = 'exact' or age in ('same', 'one_year'))" %}

-- Pairs that look like one person would teach that strangers and housemates agree.
select
    *,
    coalesce(
        (document = 'same' and ({{ same_name }} or {{ same_birth }}))
        or (
            {{ same_name }} and {{ same_birth }}
            and coalesce(surname, '') != 'different'
            and coalesce(second_given_name, '') != 'different'
            and coalesce(document, 'typo') = 'typo'
        ),
        false
    ) as looks_like_one_person
from compared
