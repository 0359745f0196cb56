{{ config(materialized='view') }}

select * from {{ ref('int_found_pairs') }}
union all
select * from {{ ref('int_reviewed_pairs') }}
