with copies as (
    select
        records.list_name,
        records.record_id,
        records.person_id,
        records.is_in_mover,
        clusters.cluster_key,
        records.is_sufficient,
        records.filled_count
    from {{ ref('int_duplicate_clusters') }} as clusters
    inner join {{ ref('int_known_records') }} as records on clusters.record_id = records.record_id
)

-- A mover is rightly listed at both addresses, so the survey keeps a record for each.
select
    list_name,
    record_id,
    person_id,
    first_value(record_id) over person as entity,
    first_value(person_id) over person as cluster_id,
    row_number() over (
        partition by cluster_key, is_in_mover
        order by is_sufficient desc, filled_count desc, record_id asc
    ) = 1 as is_kept
from copies
window person as (
    partition by cluster_key
    order by is_in_mover asc, is_sufficient desc, filled_count desc, record_id asc
)
