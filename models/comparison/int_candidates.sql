{{ config(materialized='view') }}

{% for pass in ['duplicate', 'segment', 'neighbours', 'area', 'nation'] %}
    select
        pass,
        left_id,
        right_id
    from {{ ref('int_' ~ pass ~ '_candidates') }}
    where right_id is not null
    {% if not loop.last %}union all{% endif %}
{% endfor %}
