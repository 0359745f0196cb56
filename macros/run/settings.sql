{#-
    A setting's value. While dbt parses there is none yet, and '' is both false and empty.
    Unit tests see their own `overrides.vars` over the defaults, and never the user's values.
-#}
{% macro setting(name) %}
    {% if not execute %}
        {{ return('') }}
    {% endif %}
    {% set found = run_context() %}
    {% if name not in found.settings %}
        {% do exceptions.raise_compiler_error(name ~ ' is not in declarations/settings/') %}
    {% endif %}
    {% if model.resource_type == 'unit_test' %}
        {{ return(unit_test_vars().get(name, found.defaults[name])) }}
    {% endif %}
    {{ return(found.settings[name]) }}
{% endmacro %}


{% macro setting_sql(name) %}
    {{ return(sql_literal(setting(name))) }}
{% endmacro %}


{#- Whether a stage runs. In unit tests all do, except those in the var `skipped_stages`. -#}
{% macro stage_runs(name) %}
    {% if execute and model.resource_type == 'unit_test' %}
        {{ return(name not in unit_test_vars().get('skipped_stages', [])) }}
    {% endif %}
    {{ return(execute and run_context().stages.get(name, {}).get('status') == 'ran') }}
{% endmacro %}


{#-
    Whether an input has rows, or with `table.column`, values in that column.
    In unit tests none has, except those in the var `given_inputs`.
-#}
{% macro has_input(name) %}
    {% if not execute %}
        {{ return(false) }}
    {% elif model.resource_type == 'unit_test' %}
        {{ return(name in unit_test_vars().get('given_inputs', [])) }}
    {% endif %}
    {% set table, _, column = name.partition('.') %}
    {% set inputs = run_context().inputs %}
    {{ return(table in inputs and (not column or column in inputs[table])) }}
{% endmacro %}


{#- An input's count of rows. In unit tests it is 0. -#}
{% macro input_rows(name) %}
    {% if not execute or model.resource_type == 'unit_test' %}
        {{ return(0) }}
    {% endif %}
    {{ return(run_context().input_rows.get(name, 0)) }}
{% endmacro %}


{% macro unit_test_vars() %}
    {{ return((model.get('overrides') or {}).get('vars') or {}) }}
{% endmacro %}
