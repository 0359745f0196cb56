with decisions as (
    select * from {{ ref('stg_review_decisions') }}
    where decision != 'unsure'
),

records as (
    select * from {{ ref('int_decided_records') }}
),

pairs as (
    select
        decisions.*,
        lefts.record_id as one_id,
        rights.record_id as other_id
    from decisions
    inner join records as lefts
        on decisions.left_list = lefts.list_name and decisions.left_person_id = lefts.person_id
    inner join records as rights
        on decisions.right_list = rights.list_name and decisions.right_person_id = rights.person_id
    where lefts.record_id != rights.record_id
)

select
    left_list,
    right_list,
    case when kind = 'link' then one_id else least(one_id, other_id) end as left_id,
    case when kind = 'link' then other_id else greatest(one_id, other_id) end as right_id,
    bool_and(decision = 'same') as is_same
from pairs
group by all
