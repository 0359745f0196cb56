{#- Levels of what is not a name, from the `left_` and `right_` columns of a pair. -#}

{#- One of four digits mistyped, or the last two swapped. -#}
{% macro is_digit_slip(one, other) -%}
    (
        {%- for power in [1, 10, 100, 1000] %}
        cast({{ quotient(one, power) }} % 10 != {{ quotient(other, power) }} % 10 as integer){{ ' +' if not loop.last }}
        {%- endfor %} = 1
        or {{ one }} = {{ quotient(other, 100) }} * 100 + {{ other }} % 10 * 10 + {{ quotient(other, 10) }} % 10
    )
{%- endmacro %}


{% macro birth_date_level() -%}
    case
        when left_birth_date is null or right_birth_date is null then null
        when left_birth_date = right_birth_date then 'exact'
        when left_birthday = right_birthday then case
            when abs(left_birth_year - right_birth_year) = 1
                or {{ is_digit_slip('left_birth_year', 'right_birth_year') }} then 'year_typo'
            else 'year_differs'
        end
        when left_birth_year = right_birth_year then case
            when left_birth_month = right_birth_day and left_birth_day = right_birth_month then 'swapped'
            when left_birth_day = right_birth_day then 'month_differs'
            when left_birth_month != right_birth_month then 'same_year'
            when abs(left_birth_day - right_birth_day) = 1
                or {{ is_digit_slip('left_birthday', 'right_birthday') }} then 'day_typo'
            else 'day_differs'
        end
        when abs(left_birth_year - right_birth_year) <= 2 then 'near_year'
        else 'different'
    end
{%- endmacro %}


{#- Years of birth where both records give one, and otherwise ages. -#}
{% macro age_gap() -%}
    abs(coalesce(
        left_birth_year - right_birth_year,
        left_age_at_census - right_age_at_census
    ))
{%- endmacro %}


{% macro age_level() -%}
    case
        when left_birth_date + right_birth_date is not null or age_gap is null then null
        when age_gap = 0 then 'same'
        when age_gap = 1 then 'one_year'
        when age_gap = 2 then 'two_years'
        when age_gap <= 5 then 'five_years'
        when {{ is_digit_slip('left_birth_year', 'right_birth_year') }} then 'year_typo'
        when age_gap <= 10 then 'ten_years'
        else 'different'
    end
{%- endmacro %}


{% macro birthday_level() -%}
    case
        when left_birth_date + right_birth_date is not null then null
        when left_birthday = right_birthday then 'same'
        when left_birthday + right_birthday is null then null
        when left_birth_month = right_birth_month or left_birth_day = right_birth_day then 'same_part'
        else 'different'
    end
{%- endmacro %}


{% macro birthday_part_level() -%}
    case when left_birthday + right_birthday is null then
        case coalesce(left_birth_month = right_birth_month, left_birth_day = right_birth_day)
            when true then 'same'
            when false then 'different'
        end
    end
{%- endmacro %}


{#- Twins are registered together, so a neighbouring number is not the typo that it resembles. -#}
{% macro document_level() -%}
    case
        when left_document is null or right_document is null then null
        when left_document = right_document then 'same'
        when abs(try_cast(left_document as bigint) - try_cast(right_document as bigint)) <= 2
            then 'neighbouring'
        when not {{ documents_resemble('left_document', 'right_document') }} then 'different'
        else case {{ few_edits('left_document', 'right_document') }}
            when 1 then 'typo'
            when 2 then 'similar'
            else 'different'
        end
    end
{%- endmacro %}


{% macro documents_resemble(one, other) -%}
    {{ resembles(one, other, 0.8, winkler=false) }}
{%- endmacro %}


{% macro address_level() -%}
    {%- set one, other = 'left_standard_address', 'right_standard_address' -%}
    case
        when {{ one }} is null or {{ other }} is null then null
        when {{ one }} = {{ other }} then 'same'
        when contains(' ' || {{ one }} || ' ', ' ' || {{ other }} || ' ')
            or contains(' ' || {{ other }} || ' ', ' ' || {{ one }} || ' ') then 'contained'
        when not {{ resembles(one, other, (setting('name_similarity') or {}).similar) }}
            then 'different'
        when {{ replace_all(one, '\\D+', ' ') }} = {{ replace_all(other, '\\D+', ' ') }} then 'similar'
        when levenshtein({{ one }}, {{ other }}) = 1 then 'one_edit'
        else 'same_street'
    end
{%- endmacro %}


{#- The haversine distance on a sphere of the Earth's mean radius. -#}
{% macro metres_between(latitude, longitude, other_latitude, other_longitude) -%}
    case when {{ latitude }} + {{ longitude }} + {{ other_latitude }} + {{ other_longitude }} is not null
    then 2 * 6371008.8 * asin(sqrt(least(1, abs(
        pow(sin(radians({{ other_latitude }} - {{ latitude }}) / 2), 2)
        + cos(radians({{ latitude }})) * cos(radians({{ other_latitude }}))
        * pow(sin(radians({{ other_longitude }} - {{ longitude }}) / 2), 2)
    )))) end
{%- endmacro %}


{% macro distance_level() -%}
    case
        {%- for level, metres in (setting('distance_metres') or {}).items() %}
        when metres <= {{ metres }} then '{{ level }}'
        {%- endfor %}
        when metres is not null then 'far'
    end
{%- endmacro %}


{% macro place_level(shared_households) -%}
    case
        {%- if shared_households %}
        when left_household_key = right_household_key and right_household_size > 1 then 'same_household'
        {%- endif %}
        when left_segment_id = right_segment_id then 'same_segment'
        when are_neighbours then 'neighbour'
        when left_postcode = right_postcode then 'same_postcode'
        when levenshtein(left_postcode, right_postcode) = 1 then 'near_postcode'
        when left_area_code = right_area_code then 'same_area'
        when left_segment_id != right_segment_id or left_postcode != right_postcode
            or left_area_code != right_area_code then 'elsewhere'
    end
{%- endmacro %}
