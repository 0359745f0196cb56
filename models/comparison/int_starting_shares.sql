{{ config(materialized='kept') }}

with priors as (
    select * from {{ ref('int_prior_shares') }}
),

sampled as (
    select
        *,
        case
            when looks_like_one_person then 'copy'
            when pass != 'housemates' then 'chance'
            when birth_date = 'exact' then 'twin'
            when given_name in ('exact', 'sound', 'typo') then 'namesake'
            else 'housemate'
        end as class
    from {{ ref('int_sampled_pairs') }}
),

levels as (
    select
        class,
        pass,
        unnest({{ sql_literal(comparisons()) }}) as comparison,
        unnest([{{ comparisons() | join(', ') }}]) as level
    from sampled
),

counts as (
    select
        {% for class in ['chance'] + kin_classes() %}
            count(*) filter (where class = '{{ class }}') as {{ class }}_count,
        {% endfor %}
        comparison,
        level
    from levels
    -- People of one locality show only how addresses and distances there compare.
    where level is not null and (pass = 'locals') = ends_with(comparison, '_near')
    group by comparison, level
),

joined as (
    select
        {% for class in ['chance'] + kin_classes() %}
            coalesce(counts.{{ class }}_count, 0) as {{ class }}_count,
            sum(coalesce(counts.{{ class }}_count, 0))
                over (partition by priors.comparison) as {{ class }}_total,
        {% endfor %}
        priors.*
    from priors
    left join counts on priors.comparison = counts.comparison and priors.level = counts.level
),

kinds as (
    select
        (count(*) filter (where class = 'housemate') + {{ setting_sql('prior_strength') }})
        / (count(*) + {{ setting_sql('prior_strength') }}) as housemate_rate,
        (count(*) filter (where class = 'twin') + 1)
        / (count(birth_date) + 1 / {{ setting_sql('twin_share') }}) as twin_rate,
        (count(*) filter (where class = 'namesake') + 1)
        / (count(given_name) + 1 / {{ setting_sql('namesake_share') }}) as namesake_rate
    from sampled
    where pass = 'housemates'
),

-- Far more twins or namesakes than families have are copies with a slip, in a file of many copies.
rates as (
    select
        {% for class in ['twin', 'namesake'] %}
            least(
                {{ class }}_rate,
                {{ setting_sql('kin_excess_limit') }} * {{ setting_sql(class ~ '_share') }}
                * housemate_rate
            ) as {{ class }}_rate,
        {% endfor %}
        housemate_rate
    from kinds
)

select
    joined.comparison,
    joined.level,
    joined.match_share,
    joined.most_match_share,
    -- A prior is worth five occurrences, so a level too rare to be sampled keeps it. It gives way
    -- at once to a count that is plainly higher, as where document numbers are dense.
    greatest(
        (joined.chance_count + 5) / (joined.chance_total + 5 / joined.chance_share),
        (joined.chance_count - 2 * sqrt(joined.chance_count)) / greatest(joined.chance_total, 1)
    ) as chance_share,
    {% for class in kin_classes() %}
        (joined.{{ class }}_count + {{ setting_sql('prior_strength') }} * joined.{{ class }}_share)
        / (joined.{{ class }}_total + {{ setting_sql('prior_strength') }}) as {{ class }}_share,
    {% endfor %}
    rates.twin_rate,
    rates.namesake_rate,
    rates.housemate_rate
from joined
cross join rates
