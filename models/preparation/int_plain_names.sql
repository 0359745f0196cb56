{{ config(materialized='view') }}

-- Most names are one or two ordinary words. Sparing them the rules of int_name_words saves minutes.
with special_words as (
    select unnest(string_split(variant, ' ')) as word from {{ ref('name_variants') }}
    where kind != 'nickname'
    union
    select unnest(['NN', 'NULL']) as word
),

in_capitals as (
    select
        *,
        upper(strip_accents(written_name)) as capitals,
        strpos(capitals, ' ') as gap
    from {{ ref('int_written_names') }}
),

halves as (
    select
        * exclude (gap),
        if(gap = 0, capitals, substr(capitals, 1, gap - 1)) as first_word,
        if(gap = 0, null, substr(capitals, gap + 1)) as second_word
    from in_capitals
)

select
    halves.*,
    halves.name_column != 'full_name'
    and regexp_full_match(halves.capitals, '[A-Z]+( [A-Z]+)?')
    and coalesce(firsts.word, seconds.word) is null as is_plain
from halves
left join special_words as firsts on halves.first_word = firsts.word
left join special_words as seconds on halves.second_word = seconds.word
