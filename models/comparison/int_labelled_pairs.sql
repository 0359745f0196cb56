select
    pairs.*,
    decided.is_same
from {{ ref('int_compared_pairs') }} as pairs
inner join {{ ref('int_decided_pairs') }} as decided
    on pairs.left_id = decided.left_id and pairs.right_id = decided.right_id
