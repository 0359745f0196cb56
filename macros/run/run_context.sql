{#- What the reader found: settings, inputs and stages. It reads once per invocation. -#}
{% macro run_context() %}
    {% if 'recuento' not in graph and target.type == 'spark' %}
        {% set unknown = {'problems': ['Spark is reached through `recuento run --engine spark`.']} %}
        {% do graph.update({'recuento': fromjson(env_var('RECUENTO_CONTEXT', tojson(unknown)))}) %}
    {% elif 'recuento' not in graph %}
        {% set project = sql_literal(invocation_args_dict.project_dir) %}
        {% set command_vars = sql_literal(toyaml(invocation_args_dict.get('vars', {}))) %}
        {% set answer = run_query('select recuento_intake(' ~ project ~ ', ' ~ command_vars ~ ')') %}
        {% do graph.update({'recuento': fromjson(answer[0][0])}) %}
    {% endif %}
    {% if graph.recuento.problems %}
        {% do exceptions.raise_compiler_error(
            'The input cannot be used:\n' ~ graph.recuento.problems | join('\n')
        ) %}
    {% endif %}
    {{ return(graph.recuento) }}
{% endmacro %}


{% macro announce_run() %}
    {% if execute %}
        {% set found = run_context() %}
        {% for statement in found.setup %}
            {% do run_query(statement) %}
        {% endfor %}
        {% if found.is_demo %}
            {% do log('No input_dir is set, so this is the simulated country.', info=true) %}
        {% endif %}
        {% for stage in found.stages.values() if stage.reason %}
            {% do log('Stage ' ~ stage.stage ~ ' ' ~ stage.status ~ ': ' ~ stage.reason, info=true) %}
        {% endfor %}
        {% for message in found.notes + found.warnings %}
            {% do log(message, info=true) %}
        {% endfor %}
    {% endif %}
{% endmacro %}
