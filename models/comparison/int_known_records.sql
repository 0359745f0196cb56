{{ config(materialized='view') }}

select * from {{ ref('int_decided_records') }}
union all
select paired.* from {{ ref('int_paired_records') }} as paired
anti join {{ ref('int_decided_records') }} as decided on paired.record_id = decided.record_id
