{{ config(materialized='kept', tags=['census_wide']) }}

{% for column in ['given_names', 'surnames', 'full_name'] %}
    select
        '{{ column }}' as name_column,
        {{ column }} as written_name,
        count(*) as record_count
    from {{ ref('int_listed_persons') }}
    where
        {{ column }} is not null
        {% if column == 'full_name' %}and (given_names is null or surnames is null){% endif %}
    group by {{ column }}
    {% if not loop.last %}union all{% endif %}
{% endfor %}
