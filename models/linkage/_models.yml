models:
  - name: int_link_entities
    description: One row per known record, with the person and household it is of.
  - name: int_link_scores
    description: One row per scored pair across lists, with what is known of its right record.
  - name: int_probabilistic_links
    description: One row per link of the most probable one-to-one linkage.
  - name: int_deterministic_links
    description: One row per link of the exact passes, when `linkage_method` asks for them.
  - name: int_links
    description: One row per link between two people, by either method, with its status.
  - name: int_survey_matches
    description: >
      One row per survey record, with its person's link, computed or supplied. `census_person_id`
      is the kept record, and `found_person_id` the copy that was matched.
    config:
      contract: {enforced: true}
      meta: {stage: preparation}
    columns:
      - {name: survey_person_id, data_type: varchar}
      - {name: census_person_id, data_type: varchar}
      - {name: found_person_id, data_type: varchar}
      - {name: match_probability, data_type: double}
      - {name: status, data_type: varchar}
      - {name: method, data_type: varchar}
  - name: int_unsearched_persons
    description: One row per unmatched survey record whose every national block was too large.
  - name: int_truth_scores
    description: One row, which scores the links against `true_links`.
  - name: int_audit_pool
    description: One row per survey person who can be drawn for the audit.
  - name: int_audit_scores
    description: One row, with what the audit has found so far.

unit_tests:
  - name: exact_passes_go_in_turn_and_never_guess
    model: int_deterministic_links
    overrides:
      vars: {linkage_method: deterministic, age_tolerance_years: 2}
    given:
      - input: ref('int_link_records')
        format: csv
        rows: |
          record_id,list_name,document,given_1_code,surname_1_code,birth_date,age_at_census
          1,survey,111,ANA,GIL,19900403,28
          2,survey,,ANA,GIL,19900403,28
          3,survey,,LUIS,PAS,,40
          4,survey,,EBA,MORA,,30
          5,survey,,RAUL,RIOS,,30
          11,census,111,ANI,JIL,,28
          12,census,,ANA,GIL,19900403,28
          13,census,,LUIS,PAS,,42
          14,census,,EBA,MORA,,29
          15,census,,EBA,MORA,,31
          16,census,,RAUL,RIOS,,33
      - input: ref('int_link_entities')
        format: sql
        rows: select range as record_id, range as entity from range(20)
      - {input: ref('int_decided_pairs'), rows: []}
    expect:
      rows:
        - {left_id: 1, right_id: 11, pass: document}
        - {left_id: 2, right_id: 12, pass: name_birth_date}
        - {left_id: 3, right_id: 13, pass: name_age}
