{#-
    An address in standard words, or null for a placeholder. The row of `int_address_vocabulary`
    must be joined. Numbers part from letters and lose their zeros, so that 6A and 06 A agree.
-#}
{% macro standard_address(address) -%}
    {%- set words = extract_all(capitals("replace(" ~ address ~ ", 'º', ' ')"), '\\pL+|[1-9]\\d*') -%}
    {{ reworded(words, 'standard_word', 'placeholders') }}
{%- endmacro %}


{#-
    Standardising is slow, so in a large list it waits until a record is compared. It cannot wait
    where the address must find a household or a candidate, or where it may be a placeholder.
-#}
{% macro needs_standard_address() -%}
    {%- set is_placed = has_input('survey_persons.segment_id') or has_input('survey_persons.postcode') -%}
    {%- set waiting = large_lists() if is_placed or not has_input('survey_persons') else [] -%}
    case
        when persons.address is null then false
        when not {{ is_list_among(waiting, 'persons.list_name') }} then true
        when persons.household_id is null or coalesce(persons.segment_id, persons.postcode) is null then true
        when length(persons.address) > vocabulary.longest_placeholder + 2 then false
        else not {{ matches('persons.address', '[1-9]') }}
    end
{%- endmacro %}
