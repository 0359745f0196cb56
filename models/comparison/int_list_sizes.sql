{{ config(materialized='kept', tags=['census_wide']) }}

select
    list_name,
    count(*) as record_count
from {{ ref('int_link_records') }}
group by list_name
