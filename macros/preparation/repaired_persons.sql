{#-
    Fills gaps from the identity register, and never replaces what a record says. A mistyped number
    can be somebody else's, so a first name or a birth date must agree, and neither may differ.
-#}
{% macro repaired_persons(persons, identity) %}
    select
        {% for name in person_column_names() + ['list_name', 'is_in_mover', 'document'] %}
            {% if name in ['given_names', 'surnames'] %}
                case
                    when persons.{{ name }} is null or instr(
                        {{ plain_name('known.' ~ name) }}, {{ plain_name('persons.' ~ name) }} || ' '
                    ) = 1 then coalesce(known.{{ name }}, persons.{{ name }})
                    else persons.{{ name }}
                end as {{ name }},
            {% elif name == 'sex' or name.startswith('birth_') %}
                coalesce(persons.{{ name }}, known.{{ name }}) as {{ name }},
            {% else %}
                persons.{{ name }},
            {% endif %}
        {% endfor %}
        known.registered_document is not null as is_repaired
    from {{ persons }} as persons
    left join (
        select *
        from (select *, {{ usable_document('document_number') }} as registered_document from {{ identity }})
        qualify count(*) over (partition by registered_document) = 1
    ) as known
        on persons.document = known.registered_document
        and least(
            split_part({{ plain_name('persons.given_names') }}, ' ', 1)
            = split_part({{ plain_name('known.given_names') }}, ' ', 1),
            contains({{ plain_name('persons.full_name') }}, split_part({{ plain_name('known.given_names') }}, ' ', 1)),
            persons.birth_year = known.birth_year
            and persons.birth_month = known.birth_month
            and persons.birth_day = known.birth_day
        )
{% endmacro %}
