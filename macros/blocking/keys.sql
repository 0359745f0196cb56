{#-
    What blocking keys are made of. A part with several values gives a block for each, so that a
    first name meets a second one, and cohorts one year apart meet.
-#}
{% macro key_parts() %}
    {#- In either order, since a given name and a surname may be exchanged. -#}
    {% set hashes = quick_hash(['given_1_code']) ~ ', ' ~ quick_hash(['surname_1_code']) %}
    {{ return({
        'document': ['document'],
        'names': ['least(' ~ hashes ~ '), greatest(' ~ hashes ~ ')'],
        'rare_or_second_surname': ["if(has_rare_name, '', surname_2_code)"],
        'given': ['given_1_code'],
        'surname': ['surname_1_code'],
        'any_given': ['given_1_code', 'given_2_code'],
        'any_surname': ['surname_1_code', 'surname_2_code'],
        'second_given': ['given_2_code'],
        'second_surname': ['surname_2_code'],
        'given_start': ['left(given_1_code, 2)'],
        'surname_start': ['left(surname_1_code, 2)'],
        'birth_date': ['birth_date'],
        'birthday': ['birthday'],
        'birth_month': ['birth_year * 100 + birth_month'],
        'birth_day': ['birth_year * 100 + birth_day'],
        'age': ['age_at_census'],
        'cohort': ['cohort'],
        'near_cohort': ['cohort', 'cohort + 1'],
        'address': ['standard_address'],
        'spot': ['floor(latitude * 1000 + 0.5) * 1000000 + floor(longitude * 1000 + 0.5)'],
        'segment': ['segment_id'],
        'postcode': ['postcode'],
        'locality': ['coalesce(segment_id, postcode)'],
        'area': ['area_code'],
    }) }}
{% endmacro %}


{#- What must not be null for a part to have that value. -#}
{% macro key_needs(part, value) %}
    {{ return({'names': ['given_1_code', 'surname_1_code'], 'spot': ['latitude + longitude']}.get(part, [value])) }}
{% endmacro %}


{#- Whether a list has few enough records to be searched with loose keys. -#}
{% macro is_small(list_name) %}
    {{ return(input_rows(list_name ~ '_persons') <= (setting('loose_key_records') or 0)) }}
{% endmacro %}


{#- The lists that the run has. The census stands for them where it has none. -#}
{% macro given_lists() %}
    {% set lists = ['census'] %}
    {% for list_name in ['survey', 'register'] if has_input(list_name ~ '_persons') %}
        {% do lists.append(list_name) %}
    {% endfor %}
    {{ return(lists) }}
{% endmacro %}


{% macro large_lists() %}
    {% set lists = [] %}
    {% for list_name in given_lists() if not is_small(list_name) %}
        {% do lists.append(list_name) %}
    {% endfor %}
    {{ return(lists) }}
{% endmacro %}


{#- Each list that is searched by probability, with the lists whose people are sought in it. -#}
{% macro searched_lists() %}
    {% set searches = {'census': []} %}
    {% if stage_runs('linkage') and setting('linkage_method') == 'probabilistic' %}
        {% do searches.census.append('survey') %}
    {% endif %}
    {% if stage_runs('register_linkage') %}
        {% do searches.census.append('register') %}
        {% do searches.update({'survey': ['register']}) %}
    {% endif %}
    {{ return(searches) }}
{% endmacro %}


{% macro is_list_among(lists, column='list_name') -%}
    {{ column ~ " in ('" ~ lists | join("', '") ~ "')" if lists else 'false' }}
{%- endmacro %}
