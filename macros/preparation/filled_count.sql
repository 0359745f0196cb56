{#- How many of these values are not null. -#}
{% macro filled_count(values) -%}
    ({% for value in values %}if({{ value }} is null, 0, 1){{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}
