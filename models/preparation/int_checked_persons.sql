{{ config(materialized='view') }}

{% set parent_age = setting_sql('youngest_parent_age') %}

select
    persons.*,
    persons.birth_year + persons.birth_month + persons.birth_day is not null and (
        persons.birth_month not between 1 and 12
        or persons.birth_day not between 1 and case
            when persons.birth_month in (4, 6, 9, 11) then 30
            when persons.birth_month != 2 then 31
            when persons.birth_year % 4 = 0 and persons.birth_year not in (1900, 2100) then 29
            else 28
        end
        or persons.birth_year not between 1850 and 2100
        or persons.age_by_birth not between -1 and 120
    ) as has_impossible_birth_date,
    abs(persons.age - persons.age_by_birth)
    > {{ setting_sql('age_discrepancy_years') }} as has_conflicting_age,
    case persons.relationship
        when 'child' then households.head_age - persons.age_at_census < {{ parent_age }}
        when 'grandchild' then households.head_age - persons.age_at_census < 2 * {{ parent_age }}
        when 'parent' then persons.age_at_census - households.head_age < {{ parent_age }}
        when 'head' then persons.age_at_census < {{ parent_age }}
        when 'spouse' then persons.age_at_census < {{ parent_age }}
    end as has_conflicting_relationship,
    households.head_count > 1
    or (households.head_count = 0 and households.has_relationships) as lacks_single_head,
    misplaced.metres > {{ setting_sql('segment_tolerance_metres') }} as is_outside_segment
from {{ ref('int_persons') }} as persons
left join {{ ref('int_households') }} as households
    on persons.household_key = households.household_key
left join {{ ref('int_misplaced_records') }} as misplaced on persons.record_id = misplaced.record_id
where not persons.is_imputed
