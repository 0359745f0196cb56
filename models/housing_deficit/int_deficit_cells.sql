{{ config(materialized='kept') }}

-- Households by area and pattern of answers. To keep patterns few, what no rule looks at is
-- dropped, and a number becomes the next of the rules' bounds, which meets the same conditions.
with rules as (
    select
        {%- for name in deficit_numbers() %}
            list_sort(list_distinct(flatten(
                list([above, up_to]) filter (where variable = '{{ name }}')
            ))) as {{ name }}_bounds,
        {%- endfor %}
        list(variable) as variables
    from {{ ref('int_deficit_rules') }}
),

cells as (
    select
        households.area_code,
        households.zone,
        households.settlement_class,
        {%- for name in deficit_variables() %}
            case
                when list_contains(rules.variables, '{{ name }}')
                    {%- if name in deficit_numbers() %}
                        then {{ next_bound('households.' ~ name, 'rules.' ~ name ~ '_bounds') }}
                    {%- else %}
                        then households.{{ name }}
                    {%- endif %}
            end as {{ name }},
        {%- endfor %}
        cast(sum(households.households) as bigint) as households
    from {{ ref('int_deficit_households') }} as households
    cross join rules
    group by all
)

select
    *,
    md5(to_json(row(settlement_class, {{ deficit_variables() | join(', ') }}))) as pattern
from cells
