unit_tests:
  - name: a_rural_household_of_unknown_class_is_judged_only_where_both_classes_agree
    model: int_deficit_verdicts
    given:
      - input: ref('int_deficit_rules')
        format: sql
        rows: >
          select 'quantitative' as deficit_type, 'crowded' as component, '1' as rule,
            ['1', '2'] as settlement_classes, 'persons_per_bedroom' as variable, 4 as above,
            null::double as up_to, null::varchar[] as matching_values, null::varchar[] as other_values
      - input: ref('int_deficit_cells')
        rows:
          - {pattern: "1", settlement_class: "2", persons_per_bedroom: 4.5}
          - {pattern: "2", settlement_class: "3", persons_per_bedroom: 4.5}
          - {pattern: "3", settlement_class: null, persons_per_bedroom: 4.5}
          - {pattern: "4", settlement_class: null, persons_per_bedroom: 4}
          - {pattern: "5", settlement_class: "1", persons_per_bedroom: null}
    expect:
      rows:
        - {pattern: "1", is_met: true, is_measured: true}
        - {pattern: "2", is_met: false, is_measured: true}
        - {pattern: "3", is_met: null, is_measured: true}
        - {pattern: "4", is_met: false, is_measured: true}
        - {pattern: "5", is_met: null, is_measured: true}

  - name: a_household_takes_from_its_dwelling_what_it_does_not_say_itself
    model: int_deficit_households
    overrides:
      vars: {given_inputs: [census_households]}
    given:
      - input: ref('stg_dwellings')
        rows:
          - {dwelling_id: d, settlement_class: 2, wall_material: cane, kitchen: outdoors, bedrooms: "2"}
      - input: ref('stg_census_households')
        format: csv
        rows: |
          household_id,household_number,dwelling_id,area_code,zone,persons,bedrooms,kitchen
          x,1,d,a,rural,2,0,bedroom
          y,2,d,a,rural,6,,
    expect:
      format: csv
      rows: |
        persons,settlement_class,wall_material,kitchen,is_main_household,dwelling_persons,persons_per_bedroom
        2,2,cane,bedroom,yes,8,2
        6,2,cane,outdoors,no,8,4
