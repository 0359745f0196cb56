{{ config(materialized='view') }}

{% set identity = ref('stg_identity_register') %}

with listed as (
    {% for list_name in ['census', 'survey', 'register'] %}
        select
            '{{ list_name }}' as list_name,
            {{ person_column_names() | join(', ') }},
            {{ "mover_status = 'in_mover'" if list_name == 'survey' else 'false' }} as is_in_mover
        from {{ ref('stg_' ~ list_name ~ '_persons') }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

documented as (
    select
        *,
        {{ usable_document('document_number') }} as document
    from listed
)

{% if has_input('identity_register') %}
    {{ repaired_persons('documented', identity) }}
{% else %}
    select
        *,
        false as is_repaired
    from documented
{% endif %}
