{{ config(tags=['input_check'], severity='warn') }}

with named as (
    select
        unnest([left_list, right_list]) as list_name,
        unnest([left_person_id, right_person_id]) as person_id
    from {{ ref('stg_review_decisions') }}
)

select
    'review_decisions: ' || count(*)
    || ' ids are of no record that can be linked, so their decisions have no effect.' as problem
from named
anti join {{ ref('int_decided_records') }} as records
    on named.list_name = records.list_name and named.person_id = records.person_id
having count(*) > 0
