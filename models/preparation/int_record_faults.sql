{{ config(materialized='kept', tags=['census_wide']) }}

{% set checks = record_checks() %}

with marked as (
    select
        list_name,
        person_id,
        {% for _, _, condition in checks %}
            if({{ condition }}, {{ 2 ** loop.index0 }}, 0){{ ' +' if not loop.last }}
        {% endfor %}
            as faults
    from {{ ref('int_checked_persons') }}
)

select
    list_name,
    faults,
    case when (faults & {{ fault_bits('inconsistent') }}) > 0 then person_id end as person_id,
    count(*) as record_count
from marked
group by all
