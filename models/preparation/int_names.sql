{{ config(materialized='view') }}

select
    splits.name_column,
    splits.written_name,
    splits.part,
    splits.record_count,
    {% for slot in ['first', 'second'] %}
        splits.{{ slot }}_word,
        {{ slot }}_codes.code as {{ slot }}_code,
    {% endfor %}
    first_codes.code_share as first_share,
    second_codes.code_share as second_share
from {{ ref('int_name_splits') }} as splits
{% for slot in ['first', 'second'] %}
    left join {{ ref('int_name_codes') }} as {{ slot }}_codes
        on
            splits.part = {{ slot }}_codes.part
            and splits.{{ slot }}_word = {{ slot }}_codes.word
            and {{ slot }}_codes.slot = {{ loop.index }}
{% endfor %}
