{{ config(materialized='kept', tags=['census_wide']) }}

-- The deterministic passes form no pairs, and look at everyone.
{% set condition %}
    list_name != 'census'
    or {{ sql_literal(setting('linkage_method') == 'deterministic') }}
    or record_id in (
        {{ ends_of(ref('int_likely_pairs')) }}
        union all
        select right_id from {{ ref('int_found_pairs') }} where left_list != right_list
    )
{% endset %}

select * from ({{ known_records(condition) }})
