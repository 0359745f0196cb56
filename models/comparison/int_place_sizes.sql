{{ config(materialized='kept', tags=['census_wide']) }}

with places as (
    {% for place, column in [
        ('same_segment', 'segment_id'), ('same_postcode', 'postcode'), ('same_area', 'area_code')
    ] %}
        select
            list_name,
            '{{ place }}' as place,
            {{ column }} as place_id,
            count(*) as record_count
        from {{ ref('int_link_records') }}
        group by list_name, {{ column }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

surroundings as (
    select
        places.list_name,
        'neighbour' as place,
        neighbours.segment_id as place_id,
        cast(sum(places.record_count) as bigint) as record_count
    from {{ ref('stg_segment_neighbours') }} as neighbours
    inner join places
        on neighbours.neighbour_id = places.place_id and places.place = 'same_segment'
    group by places.list_name, neighbours.segment_id
)

select * from places
where place_id is not null
union all
select * from surroundings
