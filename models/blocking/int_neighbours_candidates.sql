{{ config(materialized='kept', tags=['census_wide']) }}

{{ link_pass('neighbours', earlier=['segment'], keys={
    'every': [
        ['segment'],
        ['postcode'],
        ['spot'],
        ['address'],
    ],
    'next_door': [
        ['segment', 'any_given'],
        ['segment', 'any_surname'],
        ['segment', 'birth_date'],
    ],
}) }}
