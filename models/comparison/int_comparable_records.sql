{{ config(materialized='kept', tags=['census_wide']) }}

select * from ({{ comparable_records(
    ends_of(ref('int_candidates')) ~ ' union all ' ~ ends_of(ref('int_drawn_pairs'))
) }})
