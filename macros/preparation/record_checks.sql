{#- What can be wrong with a record: (field, problem, condition on `int_checked_persons`). -#}
{% macro record_checks() %}
    {{ return([
        ('document_type', 'missing', 'document_type is null'),
        ('document_number', 'missing', 'document is null'),
        ('document_number', 'placeholder', 'has_placeholder_document'),
        ('first_given_name', 'missing', 'given_1 is null'),
        ('first_given_name', 'placeholder', 'has_placeholder_name'),
        ('second_given_name', 'missing', 'given_2 is null'),
        ('first_surname', 'missing', 'surname_1 is null'),
        ('second_surname', 'missing', 'surname_2 is null'),
        ('sex', 'missing', 'sex is null'),
        ('birth_date', 'missing', 'birth_year + birth_month + birth_day is null'),
        ('birth_date', 'placeholder', 'has_placeholder_birthday'),
        ('birth_date', 'inconsistent', 'has_impossible_birth_date'),
        ('age', 'missing', 'age_at_census is null'),
        ('age', 'inconsistent', 'has_conflicting_age'),
        ('relationship', 'inconsistent', 'has_conflicting_relationship'),
        ('household', 'inconsistent', 'lacks_single_head'),
        ('address', 'missing', 'coalesce(standard_address, unread_address) is null'),
        ('coordinates', 'missing', 'latitude + longitude is null'),
        ('coordinates', 'inconsistent', 'is_outside_segment'),
        ('record', 'insufficient', 'not is_sufficient'),
        ('record', 'repaired', 'is_repaired'),
    ]) }}
{% endmacro %}


{#- The bits of `int_record_faults.faults` that stand for a problem, in one field or in any. -#}
{% macro fault_bits(problem, field=none) %}
    {% set bits = [] %}
    {% for check in record_checks() %}
        {% if check[1] == problem and field in (none, check[0]) %}
            {% do bits.append(2 ** loop.index0) %}
        {% endif %}
    {% endfor %}
    {{ return(bits | sum) }}
{% endmacro %}
