-- The slow fits are kept until what they read changes, so they read no other stage's settings.
select
    setting,
    value
from {{ ref('stg_settings') }}
where regexp_matches(setting, '^(random_seed$|household_|moran_|route_)')
