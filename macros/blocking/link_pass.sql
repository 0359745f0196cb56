{#-
    One pass of blocking, for the records that the `earlier` passes did not settle.

    `keys` has those for `every` list that is searched, and more for a `small` or a `large` one.
    `next_door` keys are looked up in the segments next to the record's own. A pass that is `afar`
    does not seek records that are taken. One that is `last` leaves a row with no `right_id` for a
    record whose every block was too large.
-#}
{% macro link_pass(name, earlier, keys, afar=false, last=false) %}
    {% set searches = searched_lists() %}
    {% set seeking = searches.census %}
    with earlier as (
        {% for pass in earlier %}
            select left_id, right_id, left_list, right_list, is_settled
            from {{ ref('int_' ~ pass ~ '_candidates') }}
            union all
        {% endfor %}
        select 0 as left_id, 0 as right_id, '' as left_list, '' as right_list, false as is_settled
    ),

    {% for right_list, left_lists in searches.items() %}
        unsettled_{{ right_list }} as (
            select records.*
            from {{ records_of(left_lists) }} as records
            anti join earlier
                on records.record_id = earlier.left_id
                and earlier.right_list = '{{ right_list }}'
                and earlier.is_settled
        ),

        {% if keys.next_door %}
            next_door_{{ right_list }} as (
                select {{ all_but('unsettled', ['segment_id']) }}, neighbours.neighbour_id as segment_id
                from {{ ref('stg_segment_neighbours') }} as neighbours
                inner join unsettled_{{ right_list }} as unsettled
                    on neighbours.segment_id = unsettled.segment_id
            ),
        {% endif %}
    {% endfor %}

    left_blocks as (
        {% for right_list in searches %}
            {{ blocks_of('unsettled_' ~ right_list, right_list, keys_for(right_list, keys)) }}
            {% if keys.next_door %}
                union all
                {{ blocks_of('next_door_' ~ right_list, right_list, keys.next_door) }}
            {% endif %}
            {% if not loop.last %}union all{% endif %}
        {% endfor %}
    ),

    searched_blocks as (
        {% for right_list in searches %}
            {{ searched_blocks(right_list, keys) }}
            {% if not loop.last %}union all{% endif %}
        {% endfor %}
    ),

    right_blocks as (
        select searched_blocks.record_id, searched_blocks.block, left_sizes.left_count
        from searched_blocks
        inner join (select block, count(*) as left_count from left_blocks group by block) as left_sizes
            on searched_blocks.block = left_sizes.block
        {% if afar %}
            anti join (
                select right_id from earlier
                where is_settled
                group by right_id
                having count(distinct left_list) = {{ seeking | length }}
            ) as taken on searched_blocks.record_id = taken.right_id
        {% endif %}
    ),

    sizes as (
        select block, count(*) as record_count, sum(left_count) as pair_count
        from right_blocks
        group by block
    ),

    guarded as (
        select left_blocks.*, sizes.record_count <= largest.record_count as is_kept
        from left_blocks
        left join sizes on left_blocks.block = sizes.block
        cross join ({{ affordable_size('sizes', 'links', seeking) }}) as largest
        where left_blocks.block is not null
    ),

    found as (
        select distinct guarded.record_id as left_id, right_blocks.record_id as right_id
        from right_blocks
        inner join guarded on right_blocks.block = guarded.block
        where guarded.is_kept
    ),

    unseen as (
        select * from found anti join earlier using (left_id, right_id)
    )

    select '{{ name }}' as pass, * from ({{ promising_pairs('unseen', far_apart=not keys.next_door) }})
    {% if last %}
        union all
        select null, record_id, null, null, list_name, null
        from guarded
        group by record_id, list_name
        having bool_and(is_kept is false)
    {% endif %}
{% endmacro %}


{% macro keys_for(list_name, keys) %}
    {{ return(keys.get('every', []) + keys.get('small' if is_small(list_name) else 'large', [])) }}
{% endmacro %}


{#- In a large list, a key that starts with a place is made only for the places being searched. -#}
{% macro searched_blocks(list_name, keys) %}
    {% set places = {} if is_small(list_name) else {'segment': 'segment_id', 'postcode': 'postcode'} %}
    {% set by_place = {} %}
    {% for key in keys_for(list_name, keys) + keys.get('next_door', []) %}
        {% do by_place.setdefault(places.get(key[0]), []).append(key) %}
    {% endfor %}
    {% for column, own_keys in by_place.items() %}
        {% set records %}
            {{ records_of([list_name]) }} as records
            {% if column %}
                semi join (
                    select {{ column }} from unsettled_{{ list_name }}
                    {% if keys.next_door %}union all select {{ column }} from next_door_{{ list_name }}{% endif %}
                ) as sought on records.{{ column }} = sought.{{ column }}
            {% endif %}
        {% endset %}
        {{ blocks_of(records, list_name, own_keys) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
{% endmacro %}
