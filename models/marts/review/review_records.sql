with queued as (
    select
        unnest([
            case when kind = 'census_duplicate' then 'census' else 'survey' end,
            case when kind = 'survey_duplicate' then 'survey' else 'census' end
        ]) as list_name,
        unnest([person_id, other_person_id]) as person_id
    from {{ ref('review_queue') }}
),

households as (
    select records.household
    from {{ ref('int_known_records') }} as records
    semi join queued
        on records.list_name = queued.list_name and records.person_id = queued.person_id
),

members as materialized (
    select
        records.list_name,
        records.record_id,
        records.person_id,
        if(
            records.household_key in (select households.household from households),
            records.household_key,
            records.record_id
        ) as household
    from {{ ref('int_link_records') }} as records
    where household in (select households.household from households)
),

matches as (
    select * from {{ ref('int_links') }}
    where left_list = 'survey' and status = 'match'
)

select
    members.list_name,
    members.person_id,
    cast(members.household as varchar) as household_key,
    coalesce(written.given_names, written.full_name) as given_names,
    written.surnames,
    written.sex,
    written.birth_year,
    written.birth_month,
    written.birth_day,
    written.age,
    nullif(concat_ws(' ', written.document_type, written.document_number), '') as document,
    written.relationship,
    written.address,
    nullif(
        concat_ws(' ', written.area_code, written.segment_id, written.postcode), ''
    ) as place,
    coalesce(as_survey.compared_right_id, as_census.compared_left_id) as matched_person_id
from members
inner join {{ ref('int_listed_persons') }} as written
    on members.record_id = written.record_id
left join {{ ref('int_duplicates') }} as copies on members.record_id = copies.record_id
left join matches as as_survey
    on
        members.list_name = 'survey'
        and coalesce(copies.cluster_id, members.person_id) = as_survey.left_person_id
left join matches as as_census
    on
        members.list_name = 'census'
        and coalesce(copies.cluster_id, members.person_id) = as_census.right_person_id
