{#- How two words compare. `one` and `other` are columns that have `_code` and `_count` beside them. -#}
{% macro word_level(one, other) -%}
    {%- set least_similarity = setting('name_similarity') or {} -%}
    {%- set edits = few_edits(one, other) -%}
    {%- set both_established -%}
        least({{ one }}_count, {{ other }}_count) >= greatest(
            3, {{ setting_sql('established_name_share') }} * greatest({{ one }}_count, {{ other }}_count)
        )
    {%- endset -%}
    case
        when {{ one }} is null or {{ other }} is null then null
        when length({{ one }}) = 1 or length({{ other }}) = 1
            then case when left({{ one }}, 1) = left({{ other }}, 1) then 'initial' else 'different' end
        when {{ one }} = {{ other }} then 'exact'
        when {{ one }}_code = {{ other }}_code then 'sound'
        when not {{ resembles(one, other, least_similarity.remote) }} then 'different'
        when {{ resembles(one, other, least_similarity.typo) }} or {{ edits }} = 1
            then case when {{ both_established }} then 'similar_name' else 'typo' end
        when {{ both_established }} then 'remote'
        when {{ resembles(one, other, least_similarity.similar) }} or {{ edits }} = 2 then 'similar'
        else 'remote'
    end
{%- endmacro %}


{% macro words_agree(one, other) -%}
    coalesce(
        length({{ one }}) > 1 and (
            {{ one }}_code = {{ other }}_code
            or {{ resembles(one, other, (setting('name_similarity') or {}).typo) }}
        ),
        false
    )
{%- endmacro %}


{#-
    The level of the first given names or surnames, looking across to the second ones when they differ.
    `swapped`: both are there, in the other order. `misplaced`: one record has only the second.
    `crossed`: one is shared out of place and the others differ, as between mother and child.
-#}
{% macro aligned_level(part) -%}
    {%- set l, r = 'left_' ~ part, 'right_' ~ part -%}
    {%- set forward, backward = words_agree(l ~ '_1', r ~ '_2'), words_agree(l ~ '_2', r ~ '_1') -%}
    case
        when {{ part }}_1_level in ('exact', 'sound', 'typo') then {{ part }}_1_level
        when {{ l }}_2 is null and {{ r }}_2 is null then {{ part }}_1_level
        when concat_ws('', {{ l }}_1, {{ l }}_2) = concat_ws('', {{ r }}_1, {{ r }}_2) then 'sound'
        when {{ forward }} then case
            when {{ l }}_2 is null then 'misplaced'
            when {{ backward }} then 'swapped'
            else 'crossed'
        end
        when {{ backward }} then case when {{ r }}_2 is null then 'misplaced' else 'crossed' end
        else {{ part }}_1_level
    end
{%- endmacro %}


{#- Bits that an agreement gains for a rare name, or loses for a common one. Near ones count half. -#}
{% macro rarity_of(level, word) -%}
    {%- set commoner = 'cast(least(left_' ~ word ~ '_rarity, right_' ~ word ~ '_rarity) as double)' -%}
    case
        when {{ level }} in ('exact', 'sound', 'swapped') then {{ commoner }}
        when {{ level }} in ('typo', 'similar', 'misplaced') then {{ commoner }} / 2
        else 0
    end
{%- endmacro %}
