{#- A Jinja value as SQL. Text stays text, and a decimal is a double, not an exact numeric. -#}
{% macro sql_literal(value) %}
    {% if value is none %}
        {{ return('null') }}
    {% elif value is boolean or value is integer %}
        {{ return(value | string | lower) }}
    {% elif value is float %}
        {{ return('cast(' ~ value ~ ' as double)') }}
    {% elif value is iterable and value is not string %}
        {% set items = [] %}
        {% for item in value %}
            {% do items.append(sql_literal(item)) %}
        {% endfor %}
        {{ return('[' ~ items | join(', ') ~ ']') }}
    {% endif %}
    {% if target.type == 'spark' %}
        {{ return("'" ~ (value | string).replace('\\', '\\\\').replace("'", "\\'") ~ "'") }}
    {% endif %}
    {{ return("'" ~ (value | string).replace("'", "''") ~ "'") }}
{% endmacro %}
