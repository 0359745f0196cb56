{{ config(materialized='kept') }}

{% set persons = ref('int_listed_persons') %}

-- Without a census date, the records that give both an age and a birth date show when it was.
{% if setting('census_date') %}
    select cast({{ setting_sql('census_date') }} as date) as census_date
{% else %}
    select
        cast(
            median(try(make_date(birth_year + age, coalesce(birth_month, 7), 1)))
            + interval 6 month as date
        ) as census_date
    from {{ persons }}
    where list_name = 'census'
{% endif %}
