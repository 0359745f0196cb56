{#-
    The records that `wanted` (record_id) names, with all that comparing needs. A household too
    large for its members to be housemates counts as none.
-#}
{% macro comparable_records(wanted) %}
    {% set words = [('given', 1), ('given', 2), ('surname', 1), ('surname', 2)] %}
    with fetched as (
        select
            list_name, record_id, household_key, sex, birth_date, birthday, birth_year, birth_month,
            birth_day, age_at_census, document, standard_address, unread_address, postcode, segment_id,
            area_code, latitude, longitude
            {%- for part, slot in words %}, {{ part }}_{{ slot }}, {{ part }}_{{ slot }}_code{% endfor %}
        from {{ ref('int_link_records') }} as records
        semi join ({{ wanted }}) as wanted using (record_id)
    )

    select
        {{ all_but('fetched', ['household_key', 'standard_address', 'unread_address']) }},
        households.household_key,
        coalesce(households.household_size, 1) as household_size,
        case
            when fetched.unread_address is null then fetched.standard_address
            else {{ standard_address('fetched.unread_address') }}
        end as standard_address
        {%- for part, slot in words %},
            {{ part }}_{{ slot }}_codes.code_count as {{ part }}_{{ slot }}_count,
            cast(
                {{ part }}_{{ slot }}_codes.rarity
                {{ '- coalesce(compounds.lost_bits, 0)' if (part, slot) == ('given', 2) }} as float
            ) as {{ part }}_{{ slot }}_rarity
        {%- endfor %}
    from fetched
    cross join {{ ref('int_address_vocabulary') }} as vocabulary
    left join {{ ref('int_households') }} as households
        on fetched.household_key = households.household_key
    {% for part, slot in words %}
        left join {{ ref('int_name_codes') }} as {{ part }}_{{ slot }}_codes
            on {{ part }}_{{ slot }}_codes.part = '{{ part }}'
            and {{ part }}_{{ slot }}_codes.slot = {{ slot }}
            and {{ part }}_{{ slot }}_codes.word = fetched.{{ part }}_{{ slot }}
    {% endfor %}
    left join {{ ref('int_name_compounds') }} as compounds
        on fetched.given_1_code = compounds.first_code and fetched.given_2_code = compounds.second_code
{% endmacro %}


{#- What is needed of a record after it has been compared, for those that meet `condition`. -#}
{% macro known_records(condition) %}
    select
        records.list_name,
        records.record_id,
        records.person_id,
        records.segment_id,
        records.is_in_mover,
        records.is_sufficient,
        {{ filled_count([
            'given_1', 'given_2', 'surname_1', 'surname_2', 'sex', 'document', 'birth_date',
            'coalesce(standard_address, unread_address)',
        ]) }} as filled_count,
        coalesce(households.household_key, records.record_id) as household,
        coalesce(households.household_size, 1) as household_size
    from (select * from {{ ref('int_link_records') }} where {{ condition }}) as records
    left join {{ ref('int_households') }} as households
        on records.household_key = households.household_key
{% endmacro %}
