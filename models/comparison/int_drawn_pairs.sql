{{ config(materialized='kept', tags=['census_wide']) }}

{% set sample_size = setting('chance_sample_size') or 1 %}
{% set seed = setting('random_seed') or 0 %}

-- Drawn by content, so that neither the order of rows nor the choice of ids changes the sample.
-- That is slow, so a large list is first thinned by id, to ten times the sample.
{% set columns %}
    list_name,
    record_id,
    household_key,
    coalesce(segment_id, postcode) as locality,
    md5(concat_ws(
        ' ', '{{ seed }}', list_name, given_1, given_2, surname_1, surname_2,
        cast(birth_date as string), cast(cohort as string), sex, document, standard_address
    )) as draw
{% endset %}

with drawn as (
    {% for list_name in given_lists() %}
        {% set rows = 0 if is_small(list_name) else input_rows(list_name ~ '_persons') %}
        {% set step = [rows // (10 * sample_size), 1] | max %}
        (
            select {{ columns }}
            from {{ ref('int_link_records') }}
            where list_name = '{{ list_name }}' and record_id % {{ step }} = {{ seed % step }}
            order by draw, record_id
            limit {{ sample_size }}
        )
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

pool as (
    select
        *,
        row_number() over (order by draw, record_id) as turn,
        count(*) over () as pool_size
    from drawn
),

-- A small list gets more partners for each record, up to all its pairs.
partners as (
    select
        *,
        {{ each_below(
            'least(' ~ quotient('pool_size - 1', 2) ~ ', greatest(' ~ quotient(3 * sample_size, 'pool_size') ~ ', 3))'
        ) }} as gap
    from pool
),

strangers as (
    select
        partners.record_id as left_id,
        pool.record_id as right_id
    from partners
    inner join pool on (partners.turn + partners.gap) % partners.pool_size + 1 = pool.turn
),

near as (
    select {{ columns }}
    from {{ ref('int_link_records') }}
    where
        coalesce(segment_id, postcode) in (
            select pool.locality from pool
            where pool.turn <= {{ sample_size // 20 }}
        )
        or household_key in (select pool.household_key from pool)
),

in_turn as (
    select
        near.record_id as left_id,
        lead(near.record_id) over (
            partition by near.list_name, near.locality
            order by near.draw, near.record_id
        ) as right_id,
        near.draw
    from near
    semi join pool on near.locality = pool.locality and pool.turn <= {{ sample_size // 20 }}
),

locals as (
    select * from in_turn
    where right_id is not null
    order by draw, left_id
    limit {{ sample_size }}
),

housemates as (
    select
        pool.record_id as left_id,
        near.record_id as right_id
    from {{ ref('int_households') }} as households
    inner join pool on households.household_key = pool.household_key
    inner join near on pool.household_key = near.household_key
    where pool.draw < near.draw
)

{% for sample in ['strangers', 'locals', 'housemates'] %}
    select
        '{{ sample }}' as pass,
        left_id,
        right_id
    from {{ sample }}
    {% if not loop.last %}union all{% endif %}
{% endfor %}
