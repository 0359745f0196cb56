{{ config(materialized='kept') }}

with households as (
    {{ harmonised_households(ref('stg_census_households'), 'census', ['persons']) }}
)

select
    region,
    zone,
    area_code,
    {{ all_household_covariates() | join(', ') }},
    count(*) as households,
    cast(sum(persons) as bigint) as persons
from households
where {{ stage_runs('omission') | lower }}
group by region, zone, area_code, {{ all_household_covariates() | join(', ') }}
