{{ config(materialized='kept', tags=['census_wide']) }}

select document
from {{ ref('int_listed_persons') }}
group by document
having count(*) > {{ setting_sql('most_records_per_document') }}
