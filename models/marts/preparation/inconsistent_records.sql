with flagged as (
    select
        list_name,
        person_id,
        unnest([
            {% for field, problem, _ in record_checks() if problem == 'inconsistent' %}
                case
                    when (faults & {{ fault_bits(problem, field) }}) > 0 then '{{ field }}'
                end{{ ',' if not loop.last }}
            {% endfor %}
        ]) as field
    from {{ ref('int_record_faults') }}
    where person_id is not null
)

select * from flagged
where field is not null
