{{ config(materialized='view') }}

with variants as (
    select
        list(variant) filter (where kind = 'particle') as particles,
        list(variant) filter (where kind = 'placeholder') as placeholders,
        map(
            list(variant) filter (where kind = 'abbreviation'),
            list(name) filter (where kind = 'abbreviation')
        ) as abbreviations
    from {{ ref('name_variants') }}
),

distinct_names as (
    select
        name_column,
        written_name,
        record_count,
        name_column = 'full_name' and contains(written_name, ',') as has_comma
    from {{ ref('int_plain_names') }}
    where not is_plain
),

-- A comma in a full name already says which words are surnames.
pieces as (
    select
        * exclude (has_comma),
        unnest(
            case when has_comma then ['surnames', 'given_names'] else [name_column] end
        ) as holds,
        unnest(
            case
                when has_comma then regexp_extract_all(written_name || ' ', '[^,]+')[1:2]
                else [written_name]
            end
        ) as piece
    from distinct_names
),

plain as (
    select
        pieces.*,
        variants.*,
        {{ plain_name('pieces.piece') }} as plain_name
    from pieces
    cross join variants
),

-- Inside a longer name a short placeholder may be an initial, or the surname Na.
without_placeholders as (
    select
        *,
        list_filter(
            string_split(plain_name, ' '), lambda word: word not in ('', 'NN', 'NULL')
        ) as words
    from plain
    where not coalesce(list_contains(placeholders, plain_name), false)
),

without_particles as (
    select
        *,
        list_filter(
            words, lambda word: not coalesce(list_contains(particles, word), false)
        ) as main_words
    from without_placeholders
)

select
    name_column,
    written_name,
    record_count,
    holds,
    list_transform(
        case when len(main_words) > 0 then main_words else words end,
        lambda word: coalesce(abbreviations[word], word)
    ) as words
from without_particles
where len(words) > 0
