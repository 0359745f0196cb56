with found as not materialized (
    select * from {{ ref('int_found_pairs') }}
),

candidates as (
    select
        'household' as pass,
        decided.left_id,
        decided.right_id
    from {{ ref('int_decided_pairs') }} as decided
    anti join found on decided.left_id = found.left_id and decided.right_id = found.right_id
    where
        decided.left_list = decided.right_list
        or {{ is_list_among(searched_lists().census, 'decided.left_list') }}
),

comparable as (
    {{ comparable_records(ends_of('candidates')) }}
)

select * from ({{ weighed_pairs('candidates', 'comparable') }})
