{% macro spark__matches(text, pattern) -%}
    regexp_like({{ text }}, {{ sql_literal(pattern) }})
{%- endmacro %}


{% macro spark__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ sql_literal(pattern) }}, {{ sql_literal(replacement.replace('\\', '$')) }})
{%- endmacro %}


{% macro spark__extract_all(text, pattern) -%}
    regexp_extract_all({{ text }}, {{ sql_literal(pattern) }}, 0)
{%- endmacro %}


{#- Spark has no such function, so the run lists what DuckDB's does to each letter. -#}
{% macro spark__without_accents(text) -%}
    {%- set accented, plain = run_context().accents if execute else ('', '') -%}
    translate({{ replace_all(text, '\\p{M}', '') }}, {{ sql_literal(accented) }}, {{ sql_literal(plain) }})
{%- endmacro %}


{% macro spark__reworded(words, replacements, refused) -%}
    try_element_at(filter(
        array(array_join(
            array_remove(transform({{ words }}, word -> coalesce(try_element_at({{ replacements }}, word), word)), ''),
            ' '
        )),
        joined -> joined != '' and not array_contains({{ refused }}, joined)
    ), 1)
{%- endmacro %}


{% macro spark__all_but(relation, columns) -%}
    {{ relation }}.* except ({{ columns | join(', ') }})
{%- endmacro %}


{% macro spark__quotient(dividend, divisor) -%}
    (({{ dividend }}) div ({{ divisor }}))
{%- endmacro %}


{% macro spark__each_of(values) -%}
    explode(array({{ values | join(', ') }}))
{%- endmacro %}


{% macro spark__each_below(count) -%}
    explode(slice(sequence(0, {{ count }}), 1, cast({{ count }} as integer)))
{%- endmacro %}


{% macro spark__quick_hash(values) -%}
    xxhash64({{ values | join(', ') }})
{%- endmacro %}


{% macro spark__key_of(texts) -%}
    shiftrightunsigned(xxhash64(to_json(array({{ texts | join(', ') }}))), 1)
{%- endmacro %}


{#-
    Spark's own function counts half transpositions, and gives Winkler's bonus below 0.7 too. So it
    only rules out pairs, with room for that half, and the rest are worked out as DuckDB does.
    `unmatched` is the other text with its matched letters blanked.
-#}
{% macro spark__resembles(one, other, threshold, winkler) -%}
    {%- set reach = 'cast(greatest(greatest(length(' ~ one ~ '), length(' ~ other ~ ')) div 2 - 1, 0) as integer)' -%}
    {%- set found = 'locate(substr(' ~ one ~ ', place, 1), so_far.unmatched, greatest(place - ' ~ reach ~ ', 1))' -%}
    case
        when {{ one }} is null or {{ other }} is null then null
        when {{ one }} = {{ other }} then true
        when jaro_winkler_similarity({{ one }}, {{ other }}) < {{ threshold }} - 0.06 then false
        else aggregate(
            sequence(1, length({{ one }})),
            named_struct('unmatched', {{ other }}, 'matched', ''),
            (so_far, place) -> if(
                {{ found }} between 1 and place + {{ reach }},
                named_struct(
                    'unmatched', overlay(so_far.unmatched placing chr(0) from {{ found }}),
                    'matched', so_far.matched || substr({{ one }}, place, 1)
                ),
                so_far
            ),
            ending -> transform(
                array({{ spark_jaro(one, other, 'ending.matched', 'ending.unmatched') }}),
                jaro -> jaro {%- if winkler %} + if(jaro > 0.7, 0.1 * (1 - jaro), 0) * size(filter(
                    array(1, 2, 3, 4), prefix -> left({{ one }}, prefix) = left({{ other }}, prefix)
                )){% endif %}
            )[0]
        ) >= {{ threshold }}
    end
{%- endmacro %}


{% macro spark_jaro(one, other, matched, unmatched) -%}
    if({{ matched }} = '', 0, (
        length({{ matched }}) / length({{ one }}) + length({{ matched }}) / length({{ other }}) + 1 - (size(filter(
            filter(sequence(1, length({{ other }})), place -> substr({{ unmatched }}, place, 1) = chr(0)),
            (place, turn) -> substr({{ other }}, place, 1) != substr({{ matched }}, turn + 1, 1)
        )) div 2) / length({{ matched }})
    ) / 3)
{%- endmacro %}


{#- Spark has only Levenshtein's distance, so each swap of neighbours is tried, in either text. -#}
{% macro spark__few_edits(one, other) -%}
    case
        when levenshtein({{ one }}, {{ other }}) not between 2 and 4 then levenshtein({{ one }}, {{ other }})
        else least(
            levenshtein({{ one }}, {{ other }}),
            1 + array_min(transform({{ spark_swaps(one) }}, swapped -> levenshtein(swapped, {{ other }}))),
            1 + array_min(transform({{ spark_swaps(other) }}, swapped -> levenshtein({{ one }}, swapped))),
            if(arrays_overlap({{ spark_swaps(one) }}, {{ spark_swaps(other) }}), 2, null)
        )
    end
{%- endmacro %}


{% macro spark_swaps(text) -%}
    transform(
        sequence(1, length({{ text }})),
        place -> overlay({{ text }} placing reverse(substr({{ text }}, place, 2)) from place)
    )
{%- endmacro %}
