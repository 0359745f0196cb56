{{ config(materialized='kept', tags=['census_wide']) }}

-- The exact national keys come first too, since they settle most records with no geography at all.
{{ link_pass('segment', earlier=[], keys={
    'every': [
        ['document'],
        ['names', 'birth_date'],
        ['segment', 'given'],
        ['segment', 'birth_date'],
        ['postcode', 'given'],
        ['postcode', 'birth_date'],
    ],
}) }}
