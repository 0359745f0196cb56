{{ config(materialized='kept', tags=['census_wide']) }}

{% set placeholder_birthdays = ['-1'] %}
{% for birthday in setting('placeholder_birthdays') if birthday.replace('-', '', 1).isdecimal() %}
    {% do placeholder_birthdays.append(birthday.replace('-', '') | int) %}
{% endfor %}

with births as (
    select
        persons.*,
        reference.census_date,
        case
            when persons.birth_year between 1850 and 2100 then persons.birth_year
        end as plausible_year,
        coalesce(
            persons.birth_month * 100e0 + persons.birth_day
            in ({{ placeholder_birthdays | join(', ') }}),
            false
        ) as has_placeholder_birthday,
        vocabulary.*,
        {{ needs_standard_address() }} as is_address_read
    from {{ ref('int_listed_persons') }} as persons
    cross join {{ ref('int_census_day') }} as reference
    cross join {{ ref('int_address_vocabulary') }} as vocabulary
),

ages as (
    select
        *,
        case when is_address_read then {{ standard_address('address') }} end as standard_address,
        case when not has_placeholder_birthday then birth_month end as known_month,
        case when not has_placeholder_birthday then birth_day end as known_day,
        year(census_date) - plausible_year - cast(
            coalesce(known_month, 6) * 100 + coalesce(known_day, 15)
            > month(census_date) * 100 + day(census_date) as integer
        ) as age_by_birth
    from births
)

select
    ages.list_name,
    ages.person_id,
    ages.record_id,
    {% for part in ['given', 'surname'] %}
        {% for slot in ['first', 'second'] %}
            {{ part }}.{{ slot }}_word as {{ part }}_{{ loop.index }},
            {{ part }}.{{ slot }}_code as {{ part }}_{{ loop.index }}_code,
        {% endfor %}
    {% endfor %}
    given.first_share * surname.first_share * {{ input_rows('census_persons') }}
    <= {{ setting_sql('rare_name_records') }} as has_rare_name,
    ages.sex,
    ages.birth_year,
    ages.known_month as birth_month,
    ages.known_day as birth_day,
    ages.age,
    cast(ages.age_by_birth as integer) as age_by_birth,
    cast(case
        when ages.known_day + ages.known_month is null then coalesce(ages.age, ages.age_by_birth)
        when ages.age_by_birth between -1 and 120 then ages.age_by_birth
        else ages.age
    end as integer) as age_at_census,
    cast(
        coalesce(ages.plausible_year, year(ages.census_date) - ages.age, -ages.age) as integer
    ) as cohort,
    ages.document_type,
    case when overused.document is null then ages.document end as document,
    ages.household_id,
    ages.relationship,
    ages.standard_address,
    case when not ages.is_address_read then ages.address end as unread_address,
    {{ plain_code('ages.postcode') }} as postcode,
    ages.segment_id,
    ages.area_code,
    ages.zone,
    ages.latitude,
    ages.longitude,
    {% set place = ['ages.list_name', 'ages.segment_id', 'ages.area_code'] %}
    case
        when ages.is_collective then null
        when ages.household_id is not null then {{ key_of(place + ['ages.household_id']) }}
        when {{ matches('ages.standard_address', '\\d') }}
            then {{ key_of(place + ['ages.standard_address', plain_code('ages.postcode')]) }}
    end as household_key,
    ages.is_imputed,
    ages.is_collective,
    ages.is_in_mover,
    ages.is_repaired,
    coalesce(ages.given_names, ages.full_name) is not null
    and given.first_word is null as has_placeholder_name,
    ages.document_number is not null and (
        ages.document is null or overused.document is not null
    ) as has_placeholder_document,
    ages.has_placeholder_birthday,
    not ages.is_imputed and (
        (ages.document is not null and overused.document is null)
        or {{ filled_count([
            'nullif(length(given.first_word), 1)',
            'nullif(length(surname.first_word), 1)',
            'ages.birth_year + ages.known_month + ages.known_day',
        ]) }} >= 2
    ) as is_sufficient
from ages
{% for part, column in [('given', 'given_names'), ('surname', 'surnames')] %}
    left join {{ ref('int_names') }} as {{ part }}
        on
            {{ part }}.part = '{{ part }}'
            and ({{ part }}.name_column = 'full_name') = (ages.{{ column }} is null)
            and {{ part }}.written_name = coalesce(ages.{{ column }}, ages.full_name)
{% endfor %}
left join {{ ref('int_overused_documents') }} as overused on ages.document = overused.document
