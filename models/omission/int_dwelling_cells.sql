{{ config(materialized='kept') }}

-- The one scan of all dwellings. Donors are private dwellings whose people were counted.
with dwellings as (
    select
        *,
        occupancy = 'present' and not is_collective and coalesce(persons > 0, false) as is_donor,
        not is_collective
        and (occupancy = 'absent' or (occupancy = 'present' and persons is null)) as is_absent,
        case when households > 0 then households else 1 end as household_count
    from {{ ref('stg_dwellings') }}
)

select
    area_code,
    settlement_class,
    unit_id,
    operational_area,
    lower(dwelling_type) as dwelling_type,
    cast(sum(case when is_collective then 0 else 1 end) as bigint) as dwellings,
    cast(sum(case when is_absent then 1 else 0 end) as bigint) as absent_dwellings,
    cast(sum(case when occupancy = 'present' then coalesce(persons, 0) else 0 end) as bigint)
        as counted,
    cast(sum(case when is_donor then 1 else 0 end) as bigint) as donors,
    cast(sum(case when is_donor then household_count else 0 end) as bigint) as donor_households,
    cast(sum(case when is_donor then persons else 0 end) as bigint) as donor_persons,
    cast(sum(case when is_donor then persons * household_count else 0 end) as bigint)
        as donor_weighted_persons,
    cast(sum(case when is_donor then persons * persons else 0 end) as bigint)
        as donor_squared_persons
from dwellings
group by area_code, settlement_class, unit_id, operational_area, lower(dwelling_type)
