{% set condition %}
    person_id in (
        select unnest([left_person_id, right_person_id]) from {{ ref('stg_review_decisions') }}
    )
{% endset %}

select * from ({{ known_records(condition) }})
