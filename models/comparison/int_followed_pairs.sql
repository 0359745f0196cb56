{{ config(materialized='kept', tags=['census_wide']) }}

{% set blocked = ref('int_blocked_pairs') %}
{% set joined = ref('int_joined_households') %}

with households as (
    select {{ each_of(['one_key', 'other_key']) }} as household_key from {{ joined }}
),

members as (
    select
        records.record_id,
        records.household_key
    from {{ ref('int_link_records') }} as records
    semi join households on records.household_key = households.household_key
),

-- Where the document, the name and the birth date all agree, the household has nothing to add.
documented as (
    select * from {{ blocked }}
    where
        left_list != right_list
        and document = 'same'
        and given_name = 'exact'
        and birth_date = 'exact'
),

member_pairs as (
    select
        joined.left_list,
        joined.right_list,
        lefts.record_id as one_id,
        rights.record_id as other_id
    from {{ joined }} as joined
    inner join members as lefts on joined.one_key = lefts.household_key
    inner join members as rights on joined.other_key = rights.household_key
    anti join documented
        on lefts.record_id = documented.left_id and joined.right_list = documented.right_list
),

housemates as (
    select
        if(left_list = right_list, least(one_id, other_id), one_id) as left_id,
        if(left_list = right_list, greatest(one_id, other_id), other_id) as right_id,
        left_list = right_list and {{ is_list_among(large_lists(), 'left_list') }} as is_screened
    from member_pairs
),

{% if large_lists() %}
    -- Within a large list, most pairs of members are plainly two people, and too many to compare.
    screened as (
        select
            housemates.left_id,
            housemates.right_id
        from housemates
        anti join {{ blocked }} as blocked
            on housemates.left_id = blocked.left_id and housemates.right_id = blocked.right_id
        where housemates.is_screened
    ),
{% endif %}

copies as (
    select
        {{ each_of(['left_id', 'right_id']) }} as record_id,
        left_id,
        right_id
    from {{ blocked }}
    where left_list = right_list and starting_weight >= 0
),

few_copies as (
    select
        record_id,
        if(record_id = left_id, right_id, left_id) as other_id
    from copies
    qualify count(*) over (partition by record_id) <= {{ setting_sql('largest_household') }}
),

found as (
    select
        left_id,
        right_id
    from housemates
    where not is_screened
    {% if large_lists() %}
        union
        select
            left_id,
            right_id
        from ({{ promising_pairs('screened', far_apart=false) }})
    {% endif %}
    union
    -- Two copies of one record are compared with each other, so that no cluster is a mere chain.
    select
        one.other_id as left_id,
        other.other_id as right_id
    from few_copies as one
    inner join few_copies as other
        on one.record_id = other.record_id and one.other_id < other.other_id
),

candidates as (
    select
        'household' as pass,
        found.*
    from found
    anti join {{ blocked }} as blocked
        on found.left_id = blocked.left_id and found.right_id = blocked.right_id
),

comparable as (
    {{ comparable_records(ends_of('candidates')) }}
)

select * from ({{ weighed_pairs('candidates', 'comparable') }})
