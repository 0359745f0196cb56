{{ config(materialized='kept') }}

with splits as not materialized (
    select * from {{ ref('int_name_splits') }}
),

nicknames as (
    select * from {{ ref('name_variants') }}
    where kind = 'nickname'
),

slotted as (
    {% for slot in ['first', 'second'] %}
        select
            part,
            {{ loop.index }} as slot,
            {{ slot }}_word as word,
            sum(record_count) as record_count
        from splits
        group by all
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

words as (
    select
        slotted.part,
        slotted.slot,
        slotted.word,
        coalesce(nicknames.name, slotted.word) as formal_word,
        sum(slotted.record_count) as record_count
    from slotted
    left join nicknames on slotted.word = nicknames.variant and slotted.part = 'given'
    where slotted.word is not null
    group by all
),

coded as (
    select
        *,
        {{ phonetic_code('formal_word', setting('phonetic_code')) }} as code
    from words
),

counted as (
    select
        *,
        sum(record_count) over (partition by part, slot, coalesce(code, word)) as code_count,
        sum(record_count) over (partition by part, slot) as slot_count
    from coded
)

select
    part,
    slot,
    word,
    code,
    cast(code_count as integer) as code_count,
    code_count / slot_count as code_share,
    -- Bits by which agreeing on this name says more than agreeing on a typical one.
    log2(
        sum(record_count * code_count) over (partition by part, slot) / slot_count / code_count
    ) as rarity
from counted
