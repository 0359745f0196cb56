{{ config(materialized='kept') }}

{% set given_first = setting('full_name_order') != 'surnames_first' %}

with names as (
    select * from {{ ref('int_name_words') }}
),

plain as not materialized (
    select * from {{ ref('int_plain_names') }}
    where is_plain
),

-- With three words the middle one could be either. Here it counts as a surname.
usual_splits as (
    select
        *,
        case holds
            when 'given_names' then len(words)
            when 'surnames' then 0
            else greatest(len(words) - 2, 1)
        end as given_count,
        holds = 'full_name' and len(words) = 3 as is_doubtful
    from names
),

sure_words as (
    select
        record_count,
        unnest(words) as word,
        unnest(list_transform(
            range(len(words)),
            lambda place: {{ 'place' if given_first else 'len(words) - 1 - place' }} < given_count
        )) as is_given,
        unnest(range(len(words))) = 1 and is_doubtful as is_middle
    from usual_splits
    union all
    select
        record_count,
        unnest([first_word, second_word]) as word,
        name_column = 'given_names' as is_given,
        false as is_middle
    from plain
),

mostly_given as (
    select word
    from sure_words
    where
        not is_middle
        and exists (
            select 1 from usual_splits
            where usual_splits.is_doubtful
        )
    group by word
    having sum(case when is_given then record_count else -record_count end) > 0
),

splits as (
    select
        usual_splits.* exclude (given_count),
        usual_splits.given_count + cast(mostly_given.word is not null as integer) as given_count
    from usual_splits
    left join mostly_given
        on case when usual_splits.is_doubtful then usual_splits.words[2] end = mostly_given.word
),

parts as (
    select
        name_column,
        written_name,
        record_count,
        unnest(['given', 'surname']) as part,
        {% if given_first %}
            unnest([words[:given_count], words[given_count + 1:]]) as part_words
        {% else %}
            unnest([
                words[len(words) - given_count + 1:], words[:len(words) - given_count]
            ]) as part_words
        {% endif %}
    from splits
)

select
    name_column,
    written_name,
    part,
    record_count,
    part_words[1] as first_word,
    nullif(array_to_string(part_words[2:], ''), '') as second_word
from parts
where len(part_words) > 0
union all
select
    name_column,
    written_name,
    if(name_column = 'given_names', 'given', 'surname') as part,
    record_count,
    first_word,
    second_word
from plain
