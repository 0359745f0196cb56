{#-
    Compares the pairs of `candidates` (pass, left_id, right_id), whose records are in `records`, from
    `comparable_records`. A comparison is null where either record lacks the value, so that missing
    is never disagreement.
-#}
{% macro compared_pairs(candidates, records, shared_households=true) %}
    {% set words = ['given_1', 'given_2', 'surname_1', 'surname_2'] %}
    {% set columns = [
        'household_key', 'sex', 'birth_date', 'birthday', 'birth_year', 'birth_month', 'birth_day',
        'age_at_census', 'document', 'standard_address', 'postcode', 'segment_id', 'area_code',
        'latitude', 'longitude',
    ] %}
    {% for word in words %}
        {% do columns.extend([word, word ~ '_code', word ~ '_count', word ~ '_rarity']) %}
    {% endfor %}

    with lefts as (
        select candidates.pass, candidates.left_id, candidates.right_id, records.*
        from {{ records }} as records
        inner join {{ candidates }} as candidates on records.record_id = candidates.left_id
    ),

    sides as (
        select
            lefts.pass,
            lefts.left_id,
            lefts.right_id,
            lefts.list_name as left_list,
            rights.list_name as right_list,
            {% for column in columns %}
                lefts.{{ column }} as left_{{ column }},
                rights.{{ column }} as right_{{ column }},
            {% endfor %}
            rights.household_size as right_household_size,
            neighbours.segment_id is not null as are_neighbours
        from {{ records }} as rights
        inner join lefts on rights.record_id = lefts.right_id
        left join {{ ref('stg_segment_neighbours') }} as neighbours
            on lefts.segment_id = neighbours.segment_id and rights.segment_id = neighbours.neighbour_id
    ),

    measured as (
        select
            *,
            {% for word in words %}
                {{ word_level('left_' ~ word, 'right_' ~ word) }} as {{ word }}_level,
            {% endfor %}
            {{ age_gap() }} as age_gap,
            {{ metres_between('left_latitude', 'left_longitude', 'right_latitude', 'right_longitude') }} as metres,
            {{ place_level(shared_households) }} as place,
            {{ address_level() }} as address
        from sides
    ),

    aligned as (
        select
            *,
            {{ aligned_level('given') }} as given_level,
            {{ aligned_level('surname') }} as surname_level,
            case when given_1_level in ('remote', 'different') and surname_1_level in ('remote', 'different')
                then {{ words_agree('left_given_1', 'right_surname_1') }}
                and {{ words_agree('left_surname_1', 'right_given_1') }}
                else false
            end as is_exchanged,
            case when place in ('same_segment', 'same_postcode') then 'near'
                when coalesce(place, '') != 'same_household' then 'far'
            end as reach
        from measured
    ),

    levels as (
        select
            *,
            case when is_exchanged then 'exchanged' else given_level end as given_name,
            case when not is_exchanged then surname_level end as surname,
            {% for part, name in [('given', 'second_given_name'), ('surname', 'second_surname')] %}
                case when not is_exchanged and coalesce({{ part }}_level = {{ part }}_1_level, {{ part }}_level is null)
                    then {{ part }}_2_level
                end as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        from aligned
    )

    select
        levels.pass,
        levels.left_list,
        levels.right_list,
        levels.left_id,
        levels.right_id,
        left_household_key,
        right_household_key,
        given_name,
        second_given_name,
        surname,
        second_surname,
        -- The same name already implies the same sex.
        case when coalesce(given_name, '') != 'exact' then
            case left_sex = right_sex when true then 'same' when false then 'different' end
        end as sex,
        {{ birth_date_level() }} as birth_date,
        {{ age_level() }} as age,
        {{ birthday_level() }} as birthday,
        {{ birthday_part_level() }} as birthday_part,
        {{ document_level() }} as document,
        -- Address and distance say the same thing, so the distance counts only without an address.
        {% for reach in ['near', 'far'] %}
            case when reach = '{{ reach }}' then address end as address_{{ reach }},
            case when reach = '{{ reach }}' and address is null then {{ distance_level() }} end as distance_{{ reach }},
        {% endfor %}
        levels.place,
        cast(
            {{ rarity_of('given_name', 'given_1') }} + {{ rarity_of('second_given_name', 'given_2') }}
            + {{ rarity_of('surname', 'surname_1') }} + {{ rarity_of('second_surname', 'surname_2') }}
            as float
        ) as rarity,
        right_household_size,
        case when levels.place = 'same_household' then right_household_size else sizes.record_count end as place_size
    from levels
    left join {{ ref('int_place_sizes') }} as sizes
        on levels.right_list = sizes.list_name
        and levels.place = sizes.place
        and sizes.place_id = case levels.place
            when 'same_postcode' then left_postcode
            when 'same_area' then left_area_code
            else left_segment_id
        end
{% endmacro %}


{#-
    Compares, and adds `starting_weight`: the log2 odds of a match by the priors, if the left record
    is as likely to be in the right list as not.
-#}
{% macro weighed_pairs(candidates, records) %}
    with pairs as ({{ compared_pairs(candidates, records) }})

    select
        pairs.*,
        coalesce(pairs.place_size / lists.record_count, place_shares.chance_share, 1) as place_chance,
        cast({{ weight_of('match', person_comparisons()) }} + pairs.rarity as float) as starting_person_weight,
        cast(
            starting_person_weight + {{ weight_of('match', dwelling_comparisons()) }}
            + log2(coalesce(place_shares.match_share, 1) / place_chance / lists.record_count)
            as float
        ) as starting_weight
    from pairs
    inner join {{ ref('int_list_sizes') }} as lists on pairs.right_list = lists.list_name
    {{ join_shares(ref('int_starting_shares')) }}
{% endmacro %}


{#- A pair's two households, as `one_key` and `other_key`. Within a list they have no order. -#}
{% macro household_ends() -%}
    {%- set is_turned = 'left_list = right_list and left_household_key > right_household_key' -%}
    if({{ is_turned }}, right_household_key, left_household_key) as one_key,
    if({{ is_turned }}, left_household_key, right_household_key) as other_key
{%- endmacro %}
