-- A record has one match at most in another list, so there only each other's best can be one.
with plausible as not materialized (
    select * from {{ ref('int_plausible_pairs') }}
),

pairs as (
    select * from plausible
    where left_list = right_list
    union all
    select * from plausible
    where left_list != right_list
    qualify
        is_same is not null
        or (
            rank() over (partition by right_list, left_id order by starting_weight desc) = 1
            and rank() over (partition by left_list, right_id order by starting_weight desc) = 1
        )
)

-- The continuous parts of a pattern are rounded to whole bits.
select
    left_list,
    right_list,
    {{ comparisons() | join(', ') }},
    round(rarity) as rarity,
    pow(2, round(log2(place_chance))) as place_chance,
    pow(2, round(log2(right_household_size))) as right_household_size,
    case when {{ setting_sql('train_on_review') }} then is_same end as is_same,
    count(*) as pair_count
from pairs
group by all
