{% macro default__matches(text, pattern) -%}
    regexp_matches({{ text }}, {{ sql_literal(pattern) }})
{%- endmacro %}


{% macro default__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ sql_literal(pattern) }}, {{ sql_literal(replacement) }}, 'g')
{%- endmacro %}


{% macro default__extract_all(text, pattern) -%}
    regexp_extract_all({{ text }}, {{ sql_literal(pattern) }})
{%- endmacro %}


{% macro default__without_accents(text) -%}
    strip_accents({{ text }})
{%- endmacro %}


{#- `nullif` and `array_to_string` would each work out their argument twice. -#}
{% macro default__reworded(words, replacements, refused) -%}
    list_filter(
        [list_aggregate(
            list_filter(
                list_transform({{ words }}, lambda word: coalesce({{ replacements }}[word], word)),
                lambda word: word != ''
            ),
            'string_agg',
            ' '
        )],
        lambda joined: not list_contains({{ refused }}, joined)
    )[1]
{%- endmacro %}


{% macro default__all_but(relation, columns) -%}
    {{ relation }}.* exclude ({{ columns | join(', ') }})
{%- endmacro %}


{% macro default__quotient(dividend, divisor) -%}
    (({{ dividend }}) // ({{ divisor }}))
{%- endmacro %}


{% macro default__each_of(values) -%}
    {{ values[0] if values | length == 1 else 'unnest([' ~ values | join(', ') ~ '])' }}
{%- endmacro %}


{% macro default__each_below(count) -%}
    unnest(range({{ count }}))
{%- endmacro %}


{% macro default__quick_hash(values) -%}
    hash({{ values | join(', ') }})
{%- endmacro %}


{% macro default__key_of(texts) -%}
    cast(hash(to_json([{{ texts | join(', ') }}])) >> 1 as bigint)
{%- endmacro %}


{% macro default__resembles(one, other, threshold, winkler) -%}
    (jaro{{ '_winkler' if winkler }}_similarity({{ one }}, {{ other }}) >= {{ threshold }})
{%- endmacro %}


{% macro default__few_edits(one, other) -%}
    damerau_levenshtein({{ one }}, {{ other }})
{%- endmacro %}
