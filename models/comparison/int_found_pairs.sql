{{ config(materialized='view') }}

select * from {{ ref('int_blocked_pairs') }}
union all
select * from {{ ref('int_followed_pairs') }}
