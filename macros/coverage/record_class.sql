{#- A census record's age as coverage takes it, and its class. `naming` is `census_naming()`. -#}
{% macro age_and_class(census, is_surplus) -%}
    case when {{ census }}.age_at_census < 0 then 0 else {{ census }}.age_at_census end as age,
    case
        when {{ is_surplus }} and not {{ census }}.is_collective then 'duplicate'
        when {{ is_surplus }} then 'collective_duplicate'
        when {{ census }}.is_collective then 'collective'
        when {{ census }}.is_imputed then 'imputed'
        when {{ census }}.age_at_census < 0 then 'out_of_scope'
        when naming.has_identities and not {{ census }}.is_sufficient then 'insufficient_data'
        else 'eligible'
    end as record_class
{%- endmacro %}


{#- A file stripped of names and documents was matched elsewhere, so nothing in it is lacking. -#}
{% macro census_naming() -%}
    select coalesce(max(is_sufficient), false) as has_identities from {{ ref('int_census_tallies') }}
{%- endmacro %}
