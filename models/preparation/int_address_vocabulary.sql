{{ config(materialized='kept') }}

with words as (
    select map(list(variant), list(coalesce(word, ''))) as standard_word
    from {{ ref('address_words') }}
),

placeholders as (
    select
        coalesce(list(variant), []) as placeholders,
        max(length(variant)) as longest_placeholder
    from {{ ref('name_variants') }}
    where kind = 'placeholder'
)

select
    words.*,
    placeholders.*
from words
cross join placeholders
