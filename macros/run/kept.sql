{#-
    A `kept` model is stored as Parquet in the work folder, under a view. The file is named after a
    fingerprint of the model's SQL and of everything upstream, and is written only if it is not there.
    That makes reruns cheap, and it is how DuckDB and Spark hand tables to each other.
-#}
{% materialization kept, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = start_in_place('view') %}
    {% set version = kept_version() %}
    {% if version.is_new and model.language == 'python' %}
        {% set draft = this.incorporate(path={'identifier': this.identifier ~ '__draft'}, type='table') %}
        {% do drop_relation_if_exists(load_cached_relation(draft)) %}
        {% call statement('draft', language='python') -%}
            {{- create_table_as(false, draft, compiled_code, 'python') }}
        {%- endcall %}
    {% endif %}
    {% set as_written = version.is_new and 'census_wide' in model.tags %}
    {% call statement('main') %}
        {% if as_written %}
            -- Guessing sizes, DuckDB may hold the census in memory to look up a few rows.
            set disabled_optimizers = 'join_order,build_side_probe_side';
        {% endif %}
        {% if version.is_new %}
            copy (
                {{ 'from ' ~ draft if draft else compiled_code }}
            ) to {{ sql_literal(version.path) }} (format parquet, use_tmp_file, write_bloom_filter false);
        {% endif %}
        {% if as_written %}reset disabled_optimizers;{% endif %}
        {% if draft %}drop table {{ draft }};{% endif %}
        create view {{ relation }} as from read_parquet({{ sql_literal(version.files) }}, hive_partitioning = false);
    {% endcall %}
    {% do report_reuse(version) %}
    {{ return(finish_in_place(relation)) }}
{% endmaterialization %}


{% materialization kept, adapter='spark', supported_languages=['sql', 'python'] %}
    {% set version = kept_version() %}
    {% if version.is_new %}
        {% call statement('write') %}
            insert overwrite directory {{ sql_literal(version.path) }} using parquet
            select * from (
                {{ compiled_code }}
            )
        {% endcall %}
    {% endif %}
    {% call statement('main') %}
        create or replace view {{ this }} as select * from parquet.`{{ version.path }}`
    {% endcall %}
    {% do report_reuse(version) %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}


{#- Where this model's rows are or are to go. Those that the other engine builds are taken as they are. -#}
{% macro kept_version() %}
    {% set found = run_context() %}
    {% set stored = found.kept.get(model.name) %}
    {% set engine = found.engine if 'census_wide' in model.tags else 'duckdb' %}
    {% set fingerprint = record_fingerprint(stored.fingerprint if engine != target.type else none) %}
    {% if stored and stored.fingerprint == fingerprint and not flags.FULL_REFRESH %}
        {{ return(dict(stored, is_new=false)) }}
    {% endif %}
    {% set path = found.kept_folder ~ '/' ~ model.name ~ '-' ~ fingerprint ~ '.parquet' %}
    {{ return({'path': path, 'files': path, 'is_new': true}) }}
{% endmacro %}


{#-
    Fingerprints the model being built, for those downstream. A parent that this command has not
    built could be in any state, so nothing that follows from it is reused. Seeds go by their rows.
    So do the small tables of a kept Python model, which change less often than their ancestors.
-#}
{% macro record_fingerprint(given=none) %}
    {% set found = run_context() %}
    {% set parts = [target.type, found.code, compiled_code] %}
    {% set is_fitted = model.language == 'python' and model.config.materialized == 'kept' %}
    {% for parent in model.depends_on.nodes | sort if not given %}
        {% set node = graph.nodes.get(parent) or graph.sources[parent] %}
        {% if node.resource_type == 'source' %}
            {% do parts.append(found.fingerprints.get(node.source_name ~ '.' ~ node.name, invocation_id)) %}
        {% elif node.resource_type == 'seed' or (is_fitted and node.config.materialized != 'kept') %}
            {% set rows = 'select (count(*), sum(hash(to_json(each_row))))::varchar from ' ~ node.relation_name ~ ' as each_row' %}
            {% do parts.append(run_query(rows)[0][0]) %}
        {% else %}
            {% do parts.append(found.fingerprints.get(parent, invocation_id)) %}
        {% endif %}
    {% endfor %}
    {% do found.fingerprints.update({model.unique_id: given or local_md5(parts | join(' '))}) %}
    {{ return(found.fingerprints[model.unique_id]) }}
{% endmacro %}


{% macro report_reuse(version) %}
    {% if not version.is_new %}
        {% do store_raw_result('main', message='REUSED', code='REUSED', rows_affected=0) %}
    {% endif %}
{% endmacro %}
