{{ config(materialized='kept', tags=['census_wide']) }}

select * from ({{ weighed_pairs(ref('int_candidates'), ref('int_comparable_records')) }})
