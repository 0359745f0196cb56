{{ config(materialized='kept', tags=['census_wide']) }}

{{ link_pass('nation', earlier=['segment', 'neighbours', 'area'], afar=true, last=true, keys={
    'every': [
        ['names', 'birthday'],
    ],
    'small': [
        ['any_given', 'any_surname', 'near_cohort'],
        ['names', 'second_given'],
        ['names', 'second_surname'],
        ['any_given', 'birth_date'],
        ['any_surname', 'birth_date'],
        ['names'],
        ['birth_date'],
        ['given', 'birthday'],
        ['surname', 'birthday'],
        ['given', 'birth_month'],
        ['surname', 'birth_month'],
        ['given', 'birth_day'],
        ['surname', 'birth_day'],
        ['given', 'near_cohort'],
        ['surname', 'near_cohort'],
        ['birthday'],
        ['given', 'surname_start'],
        ['surname', 'given_start'],
        ['given_start', 'surname_start', 'cohort'],
    ],
    'large': [
        ['given', 'surname', 'rare_or_second_surname', 'near_cohort'],
        ['given', 'second_given', 'surname', 'age'],
        ['given', 'birth_date'],
        ['surname', 'birth_date'],
    ],
}) }}
