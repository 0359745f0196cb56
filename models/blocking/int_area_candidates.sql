{{ config(materialized='kept', tags=['census_wide']) }}

{{ link_pass('area', earlier=['segment', 'neighbours'], afar=true, keys={
    'small': [
        ['area', 'any_given', 'any_surname'],
        ['area', 'birth_date'],
        ['area', 'given', 'surname_start', 'near_cohort'],
        ['area', 'surname', 'given_start', 'near_cohort'],
    ],
    'large': [
        ['area', 'given', 'surname', 'near_cohort'],
        ['area', 'birth_date', 'given_start'],
    ],
}) }}
