{{ config(materialized='kept', tags=['census_wide']) }}

{% set keys = {
    'every': [
        ['document'],
    ],
    'small': [
        ['names', 'birthday'],
        ['names', 'near_cohort'],
        ['any_given', 'birth_date'],
        ['any_surname', 'birth_date'],
        ['segment', 'names'],
        ['segment', 'given', 'near_cohort'],
        ['segment', 'birth_date'],
        ['postcode', 'given'],
        ['postcode', 'birth_date'],
        ['names'],
        ['birth_date', 'given_start'],
        ['birth_date', 'surname_start'],
        ['given', 'surname_start', 'birthday'],
        ['given', 'surname_start', 'cohort'],
        ['surname', 'given_start', 'birthday'],
        ['surname', 'given_start', 'cohort'],
        ['given_start', 'surname_start', 'birthday'],
        ['postcode', 'surname'],
        ['address', 'given_start'],
        ['address', 'cohort'],
    ],
    'large': [
        ['names', 'birth_date'],
        ['given', 'surname', 'rare_or_second_surname', 'age'],
        ['surname', 'second_surname', 'birth_date'],
        ['locality', 'given', 'surname'],
        ['locality', 'birth_date'],
    ],
} %}

-- A large list's keys are counted one at a time, which needs less memory.
with sizes as (
    {% for list_name in given_lists() %}
        {% set own_keys = keys_for(list_name, keys) %}
        {% for some_keys in own_keys | batch(own_keys | length if is_small(list_name) else 1) %}
            select
                block,
                count(block) as record_count,
                count(block) * (count(block) - 1) / 2 as pair_count
            from ({{ blocks_of(records_of([list_name]), list_name, some_keys) }})
            group by block
            having count(block) > 1
            {% if not loop.last %}union all{% endif %}
        {% endfor %}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

blocks as (
    {% for list_name in given_lists() %}
        {{ blocks_of(records_of([list_name]), list_name, keys_for(list_name, keys)) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

largest as (
    {{ affordable_size('sizes', 'duplicates', given_lists()) }}
),

shared_blocks as (
    select
        blocks.record_id,
        blocks.block,
        sizes.record_count <= largest.record_count as is_kept
    from blocks
    inner join sizes on blocks.block = sizes.block
    cross join largest
),

found as (
    select distinct
        lefts.record_id as left_id,
        rights.record_id as right_id
    from shared_blocks as lefts
    inner join shared_blocks as rights on lefts.block = rights.block
    where lefts.is_kept and rights.is_kept and lefts.record_id < rights.record_id
),

promising as (
    {{ promising_pairs('found') }}
),

crowded as (
    select
        record_id,
        count(*) as block_count
    from shared_blocks
    group by record_id
    having not bool_or(is_kept)
),

crowded_blocks as (
    {% for list_name in given_lists() %}
        {{ blocks_of(
            records_of([list_name]) ~ ' as records semi join crowded using (record_id)',
            list_name,
            keys_for(list_name, keys),
        ) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    'blocking' as pass,
    left_id,
    right_id,
    right_list
from promising
union all
-- A row with no `right_id` marks a record whose every block was too large.
select
    'blocking' as pass,
    crowded_blocks.record_id as left_id,
    null as right_id,
    crowded_blocks.list_name as right_list
from crowded_blocks
inner join crowded on crowded_blocks.record_id = crowded.record_id
group by crowded_blocks.record_id, crowded_blocks.list_name, crowded.block_count
having count(crowded_blocks.block) = crowded.block_count
