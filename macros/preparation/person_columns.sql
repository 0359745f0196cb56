{#- The columns that every file of persons has. -#}
{% macro person_column_names() %}
    {{ return([
        'record_id', 'person_id', 'given_names', 'surnames', 'full_name', 'sex', 'birth_year',
        'birth_month', 'birth_day', 'age', 'document_type', 'document_number', 'household_id',
        'relationship', 'address', 'postcode', 'segment_id', 'area_code', 'zone', 'latitude',
        'longitude', 'is_imputed', 'is_collective',
    ]) }}
{% endmacro %}


{#- The same from an input, with the two ways to give a birth date made one, and `other_columns`. -#}
{% macro persons_of(input, other_columns=[]) %}
    select
        {% for name in person_column_names() + other_columns %}
            {% if name == 'record_id' %}
                row_key as record_id
            {%- elif name.startswith('birth_') %}
                coalesce({{ birth_part(name[6:]) }}, nullif(try_cast({{ name }} as integer), 0)) as {{ name }}
            {%- else %}
                {{ name }}
            {%- endif %}{{ ',' if not loop.last }}
        {% endfor %}
    from {{ with_birth_number(input) }}
{% endmacro %}


{#- The reader stores a partial date as YYYY-MM-DD, with zeros for what is unknown. -#}
{% macro with_birth_number(input) -%}
    (select *, cast(replace(birth_date, '-', '') as integer) as birth_number from {{ input }})
{%- endmacro %}


{% macro birth_part(part) -%}
    {%- set digits = {
        'year': quotient('birth_number', 10000),
        'month': quotient('birth_number', 100) ~ ' % 100',
        'day': 'birth_number % 100',
    }[part] -%}
    nullif(cast({{ digits }} as integer), 0)
{%- endmacro %}
