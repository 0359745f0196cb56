{{ config(materialized='kept') }}

with pairs as (
    select
        first_code,
        second_code,
        max(second_share) as second_share,
        sum(record_count) as record_count
    from {{ ref('int_names') }}
    where part = 'given' and second_word is not null
    group by first_code, second_code
)

-- Carlos is common after Juan, and then says little. A person's own two records are left out.
select
    first_code,
    second_code,
    log2(greatest(
        (record_count - 2) / second_share
        / (sum(record_count) over (partition by first_code) + {{ setting_sql('prior_strength') }}),
        1
    )) as lost_bits
from pairs
qualify lost_bits > 0
