{#-
    What DuckDB and Spark spell differently. Models tagged `census_wide`, and the views that they
    read, use these and otherwise only the SQL that both accept. Arguments are SQL, except that a
    pattern is a plain regular expression.
-#}

{% macro matches(text, pattern) -%}
    {{ return(adapter.dispatch('matches', 'recuento')(text, pattern)) }}
{%- endmacro %}


{#- `replacement` is plain text, where \1 is the first group. -#}
{% macro replace_all(text, pattern, replacement) -%}
    {{ return(adapter.dispatch('replace_all', 'recuento')(text, pattern, replacement)) }}
{%- endmacro %}


{% macro extract_all(text, pattern) -%}
    {{ return(adapter.dispatch('extract_all', 'recuento')(text, pattern)) }}
{%- endmacro %}


{% macro without_accents(text) -%}
    {{ return(adapter.dispatch('without_accents', 'recuento')(text)) }}
{%- endmacro %}


{#-
    The words of a list, each replaced by its entry in a map if it has one, and joined by spaces.
    It is null where nothing is left, or what is left is in the list `refused`.
-#}
{% macro reworded(words, replacements, refused) -%}
    {{ return(adapter.dispatch('reworded', 'recuento')(words, replacements, refused)) }}
{%- endmacro %}


{#- Every column of `relation` but these. -#}
{% macro all_but(relation, columns) -%}
    {{ return(adapter.dispatch('all_but', 'recuento')(relation, columns)) }}
{%- endmacro %}


{#- Of numbers that are not negative. -#}
{% macro quotient(dividend, divisor) -%}
    {{ return(adapter.dispatch('quotient', 'recuento')(dividend, divisor)) }}
{%- endmacro %}


{#- A row for each of these values. A select can have only one such column. -#}
{% macro each_of(values) -%}
    {{ return(adapter.dispatch('each_of', 'recuento')(values)) }}
{%- endmacro %}


{#- A row for each of 0 to `count` - 1. -#}
{% macro each_below(count) -%}
    {{ return(adapter.dispatch('each_below', 'recuento')(count)) }}
{%- endmacro %}


{#- A 64-bit hash of values that are not null. Each engine has its own, so never order by it. -#}
{% macro quick_hash(values) -%}
    {{ return(adapter.dispatch('quick_hash', 'recuento')(values)) }}
{%- endmacro %}


{#- The same as a bigint, of texts that may be null. -#}
{% macro key_of(texts) -%}
    {{ return(adapter.dispatch('key_of', 'recuento')(texts)) }}
{%- endmacro %}


{#- Whether Jaro's similarity, by default with Winkler's bonus, is at least `least`. -#}
{% macro resembles(one, other, least, winkler=true) -%}
    {#- The margin keeps rounding from deciding a similarity that is exactly on the threshold. -#}
    {%- set threshold = '(' ~ sql_literal(least or 0) ~ ' - 1e-9)' -%}
    {{ return(adapter.dispatch('resembles', 'recuento')(one, other, threshold, winkler)) }}
{%- endmacro %}


{#- The Damerau-Levenshtein distance, where it is 2 or less, and otherwise some greater number. -#}
{% macro few_edits(one, other) -%}
    {{ return(adapter.dispatch('few_edits', 'recuento')(one, other)) }}
{%- endmacro %}
