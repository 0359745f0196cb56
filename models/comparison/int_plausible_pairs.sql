{{ config(materialized='view') }}

select * from {{ ref('int_labelled_pairs') }}
union all
select
    pairs.*,
    null as is_same
from {{ ref('int_likely_pairs') }} as pairs
anti join {{ ref('int_decided_pairs') }} as decided
    on pairs.left_id = decided.left_id and pairs.right_id = decided.right_id
