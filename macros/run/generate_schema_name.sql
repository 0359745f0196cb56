{#- Schemas keep their plain names, so that `marts.population` is the same table everywhere.
    Spark's catalogue may be shared, so there everything goes in the profile's schema. -#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ target.schema if target.type == 'spark' else custom_schema_name or target.schema }}
{%- endmacro %}
