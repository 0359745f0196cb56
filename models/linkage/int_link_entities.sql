{{ config(materialized='view') }}

select
    records.list_name,
    records.record_id,
    records.person_id,
    records.segment_id,
    records.is_in_mover,
    coalesce(duplicates.entity, records.record_id) as entity,
    coalesce(duplicates.cluster_id, records.person_id) as entity_person_id,
    records.household
from {{ ref('int_known_records') }} as records
left join {{ ref('int_duplicates') }} as duplicates on records.record_id = duplicates.record_id
