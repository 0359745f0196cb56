{#- Applies regular-expression replacements in order. -#}
{% macro replace_in_turn(text, rules) -%}
    {%- set so_far = namespace(text=text) -%}
    {%- for pattern, replacement in rules -%}
        {%- set so_far.text = replace_all(so_far.text, pattern, replacement) -%}
    {%- endfor -%}
    {{ so_far.text }}
{%- endmacro %}


{#- Spark makes SS of a sharp s, and DuckDB its rare capital. -#}
{% macro capitals(text) -%}
    replace(upper({{ without_accents(text) }}), 'ẞ', 'SS')
{%- endmacro %}


{#- Capitals without accents. Apostrophes and stray digits vanish, and other marks part words. -#}
{% macro plain_name(text) -%}
    trim({{ replace_in_turn(capitals(text), [
        ("['`\u2019\u00b4\u00aa\u00ba]", ''), ('[^\\pL\\pN]+', ' '), ('\\pN', ''), (' +', ' '),
    ]) }})
{%- endmacro %}


{#- Letters and digits only, without leading zeros. -#}
{% macro plain_code(text) -%}
    nullif(trim(leading '0' from upper({{ replace_all(text, '[^A-Za-z0-9]', '') }})), '')
{%- endmacro %}


{#- A document number, or null for a placeholder or for one that a spreadsheet has rounded. -#}
{% macro usable_document(text) -%}
    {%- set code = plain_code(text) -%}
    {%- set shortest = setting('shortest_document') or 1 -%}
    {#- Nearly all are digits that start with neither 123 nor three of a kind, and need no more. -#}
    {%- set starts = ['1[013-9]\\d', '12[0-24-9]'] -%}
    {%- for digit in '23456789' %}{% do starts.append(digit ~ '\\d\\d') %}{% endfor -%}
    case
        when {{ matches(text, '^(?:' ~ starts | join('|') ~ ')\\d{' ~ [shortest - 3, 0] | max ~ ',}$') }}
            and substr({{ text }}, 1, 2) != substr({{ text }}, 2, 2)
            then {{ text }}
        when length({{ code }}) >= {{ shortest }}
            and {{ matches(text, '\\d') }}
            and not {{ matches(text, '[.,]\\d+[eE]\\+\\d') }}
            and not {{ matches(code, '^(?:' ~ range(1, 9) | join('{6,}|') ~ '{6,}|9+|123456789?0?)$') }}
            then {{ code }}
    end
{%- endmacro %}
