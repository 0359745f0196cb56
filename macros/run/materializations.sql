{#-
    dbt builds each model under a temporary name and swaps it in, which is a quarter of the time of
    a small run. Nobody reads the working database during a build, so these build in place.
-#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = start_in_place('table') %}
    {% do record_fingerprint() %}
    {% call statement('main', language=model.language) -%}
        {{- create_table_as(false, relation, compiled_code, model.language) }}
    {%- endcall %}
    {{ return(finish_in_place(relation)) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% set relation = start_in_place('view') %}
    {% do record_fingerprint() %}
    {% call statement('main') -%}
        {{ get_create_view_as_sql(relation, compiled_code) }}
    {%- endcall %}
    {{ return(finish_in_place(relation)) }}
{% endmaterialization %}


{#- Contracts are in DuckDB's types, and it checks them when it builds the same view. -#}
{% materialization view, adapter='spark' %}
    {% do record_fingerprint() %}
    {% call statement('main') -%}
        create or replace view {{ this }} as {{ compiled_code }}
    {%- endcall %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}


{% macro start_in_place(relation_type) %}
    {% do drop_relation_if_exists(load_cached_relation(this)) %}
    {% do run_hooks(pre_hooks, inside_transaction=false) %}
    {% do run_hooks(pre_hooks, inside_transaction=true) %}
    {{ return(this.incorporate(type=relation_type)) }}
{% endmacro %}


{% macro finish_in_place(relation) %}
    {% do run_hooks(post_hooks, inside_transaction=true) %}
    {% do persist_docs(relation, model) %}
    {% if model.fqn[1] == 'marts' and relation.is_table %}
        {% call statement('comments') %}{{ table_comments(relation) }}{% endcall %}
    {% endif %}
    {% do adapter.commit() %}
    {% do run_hooks(post_hooks, inside_transaction=false) %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
