{#-
    One row for each of `records` and each of its blocks in the list `list_name`. A key with a
    missing part gives a null block, which joins nothing.
-#}
{% macro blocks_of(records, list_name, keys) %}
    {% set parts = key_parts() %}
    {% set blocks = [] %}
    {% for key in keys %}
        {% set choices = [([], [])] %}
        {% for part in key %}
            {% set longer = [] %}
            {% for values, needs in choices %}
                {% for value in parts[part] %}
                    {% do longer.append((values + [value], needs + key_needs(part, value))) %}
                {% endfor %}
            {% endfor %}
            {% do choices.clear() %}
            {% do choices.extend(longer) %}
        {% endfor %}
        {% for values, needs in choices %}
            {% set block %}
                case when ({{ needs | join(') is not null and (') }}) is not null
                    then {{ quick_hash([sql_literal(([list_name] + key) | join(' '))] + values) }}
                end
            {% endset %}
            {% do blocks.append(block) %}
        {% endfor %}
    {% endfor %}
    select record_id, '{{ list_name }}' as list_name, {{ each_of(blocks) }} as block
    from {{ records }}
{% endmacro %}


{% macro records_of(lists) -%}
    (select * from {{ ref('int_link_records') }} where {{ is_list_among(lists) }})
{%- endmacro %}


{#-
    The guard on `sizes` (block, record_count, pair_count): one row, with the largest block that is
    kept. It drops a block that is too large, and then the largest of the rest until the pass is
    within its budget of pairs.
-#}
{% macro affordable_size(sizes, purpose, searching_lists) %}
    select coalesce(max(record_count), 0) as record_count
    from (
        select record_count, sum(sum(pair_count)) over (order by record_count) as running_pairs
        from {{ sizes }}
        where record_count <= {{ setting_sql('largest_block') }}
        group by record_count
    )
    where running_pairs <= greatest({{ setting_sql('least_pair_budget') }}, (
        select {{ (setting('pairs_per_record') or {}).get(purpose) }} * sum(record_count)
        from {{ ref('int_list_sizes') }}
        where {{ is_list_among(searching_lists) }}
    ))
{% endmacro %}
