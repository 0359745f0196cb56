{{ config(materialized='view') }}

select * from {{ ref('int_decided_records') }}
union all
select * from {{ ref('int_paired_records') }}
anti join {{ ref('int_decided_records') }} using (record_id)
