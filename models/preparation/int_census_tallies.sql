{{ config(materialized='kept', tags=['census_wide']) }}

select
    area_code,
    zone,
    sex,
    age_at_census,
    relationship = 'head' as is_head,
    is_imputed,
    is_collective,
    is_sufficient,
    count(*) as record_count
from {{ ref('int_census_persons') }}
group by all
