{% set checks = record_checks() %}

with checks as (
    select
        unnest({{ sql_literal(checks | map(attribute=0) | list) }}) as field,
        unnest({{ sql_literal(checks | map(attribute=1) | list) }}) as problem,
        1 << unnest(range({{ checks | length }})) as fault
),

patterns as (
    select
        list_name,
        faults,
        sum(record_count) as record_count
    from {{ ref('int_record_faults') }}
    group by list_name, faults
),

by_check as (
    select
        patterns.list_name,
        checks.field,
        checks.problem,
        cast(sum(patterns.record_count) as bigint) as record_count,
        cast(sum(if((patterns.faults & checks.fault) > 0, patterns.record_count, 0)) as bigint)
            as affected_count
    from patterns
    cross join checks
    group by all
)

select
    *,
    affected_count / record_count as share
from by_check
