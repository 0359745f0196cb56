{#-
    Drops the pairs of `found` that plainly disagree on two of first name, surname, birth and
    document, which is far cheaper than comparing them in full. The same document or address keeps
    a pair. A pair `is_settled` if it agrees so well that the search need not widen.

    With `far_apart`, records of different places in a large list need more in common.
-#}
{% macro promising_pairs(found, far_apart=true) %}
    {% set columns = [
        'list_name', 'given_1', 'given_1_code', 'given_2_code', 'surname_1', 'surname_1_code',
        'surname_2_code', 'birth_year', 'birth_month', 'birth_day', 'birthday', 'birth_date', 'cohort',
        'document', 'standard_address', 'segment_id', 'postcode',
    ] %}
    {% set birth_and_given = birth_disagrees() ~ ' + ' ~ name_disagrees('given', 'surname') %}
    with paired as (
        select record_id, {{ columns | join(', ') }}
        from {{ ref('int_link_records') }} as records
        semi join ({{ ends_of(found) }}) as ends using (record_id)
    )

    select
        one.left_id,
        one.right_id,
        one.list_name as left_list,
        other.list_name as right_list,
        coalesce(case
            when one.document = other.document
                then one.given_1_code = other.given_1_code or one.birth_date = other.birth_date
            when not coalesce(one.given_1_code = other.given_1_code, false) then false
            when one.segment_id = other.segment_id or one.postcode = other.postcode
                then coalesce(
                    one.birth_date = other.birth_date,
                    one.surname_1_code = other.surname_1_code and one.cohort = other.cohort
                )
            when coalesce(one.segment_id || other.segment_id, one.postcode || other.postcode) is null
                then one.surname_1_code = other.surname_1_code and one.birth_date = other.birth_date
        end, false) as is_settled
    from (
        select found.left_id, found.right_id, paired.*
        from paired
        inner join {{ found }} as found on paired.record_id = found.left_id
    ) as one
    inner join paired as other on one.right_id = other.record_id
    where case
        when one.document = other.document or one.standard_address = other.standard_address then true
        -- Most pairs end here, before the costlier half is looked at.
        when {{ birth_and_given }} = 2 then false
        else {{ birth_and_given }} + {{ name_disagrees('surname', 'given') }}
            + if(not {{ documents_resemble('one.document', 'other.document') }}, 1, 0)
            {{ '+ ' ~ distance_disagrees() if far_apart and large_lists() }} < 2
    end
{% endmacro %}


{% macro name_disagrees(part, opposite) -%}
    {%- set remote = (setting('name_similarity') or {}).remote -%}
    case
        when one.{{ part }}_1_code in (other.{{ part }}_1_code, other.{{ part }}_2_code, other.{{ opposite }}_1_code)
            or one.{{ part }}_2_code = other.{{ part }}_1_code then 0
        when not {{ resembles('one.' ~ part ~ '_1', 'other.' ~ part ~ '_1', remote) }} then 1
        else 0
    end
{%- endmacro %}


{% macro birth_disagrees() -%}
    case
        when one.birthday = other.birthday then 0
        when one.birth_year = other.birth_year then if(
            one.birth_month not in (other.birth_month, other.birth_day) and one.birth_day != other.birth_day, 1, 0
        )
        when one.birthday != other.birthday and one.birth_year != other.birth_year then 1
        when abs(one.cohort - other.cohort) > 2 then 1
        else 0
    end
{%- endmacro %}


{#-
    Among millions, chance offers lookalikes for anyone. So being apart is itself a disagreement, and
    each lesser one counts half, unless the names and the birth date are the same.
-#}
{% macro distance_disagrees() -%}
    case
        when not {{ is_list_among(large_lists(), 'other.list_name') }} then 0
        when coalesce(one.segment_id = other.segment_id, one.postcode = other.postcode, true) then 0
        when one.birth_date = other.birth_date and one.given_1_code = other.given_1_code
            and one.surname_1_code = other.surname_1_code
            and coalesce(one.surname_2_code = other.surname_2_code, one.given_2_code = other.given_2_code) then 0
        else 1 + 0.5 * (
            if(one.given_2_code != other.given_2_code, 1, 0)
            + if(one.surname_2_code != other.surname_2_code, 1, 0)
            + if(one.birth_date != other.birth_date, 1, 0)
        )
    end
{%- endmacro %}


{#- The `record_id` at either end of each pair. -#}
{% macro ends_of(pairs) -%}
    select {{ each_of(['left_id', 'right_id']) }} as record_id from {{ pairs }}
{%- endmacro %}
