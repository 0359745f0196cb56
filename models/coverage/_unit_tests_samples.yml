unit_tests:
  - name: census_records_are_classed_before_any_matching
    model: int_census_records
    given:
      - input: ref('int_census_persons')
        format: csv
        rows: |
          person_id,age_at_census,is_sufficient,is_imputed,is_collective
          kept,30,true,false,false
          copy,30,true,false,false
          inmate,30,true,false,true
          donor,30,false,true,false
          nameless,30,false,false,false
          newborn,-1,true,false,false
      - {input: ref('int_census_tallies'), rows: [{is_sufficient: true}]}
      - input: ref('census_duplicates')
        rows:
          - {person_id: kept, is_kept: true}
          - {person_id: copy, is_kept: false}
    expect:
      format: csv
      rows: |
        person_id,record_class
        kept,eligible
        copy,duplicate
        inmate,collective
        donor,imputed
        nameless,insufficient_data
        newborn,out_of_scope

  - name: respondents_stand_for_their_segment_and_for_segments_with_none
    model: int_segment_response
    given:
      - input: ref('int_sampled_segments')
        rows:
          - {segment_id: a, stratum_id: s, weight: 10}
          - {segment_id: b, stratum_id: s, weight: 35}
      - input: ref('stg_survey_dispositions')
        format: csv
        rows: |
          segment_id,disposition
          a,respondent
          a,non_respondent
          a,non_respondent
          a,ineligible
          a,unknown_eligibility
          b,non_respondent
    expect:
      # a has 3 + 3/4 eligible households for its one respondent, and b adds 35 to its 37.5.
      rows:
        - {segment_id: a, non_response_factor: 7.25}
        - {segment_id: b, non_response_factor: null}

  - name: e_sample_within_the_segment_has_wrong_places
    model: int_e_sample
    overrides:
      vars: {coverage_search_area: segment}
    given: &e_sample
      - input: ref('int_reached_census')
        format: csv
        rows: |
          person_id,segment_id,weight,record_class,follow_up
          unlisted,a,1,eligible,
          invented,a,1,eligible,fictitious
          visitor,a,1,eligible,wrong_place
          miscoded,a,1,eligible,
          open,a,1,eligible,unresolved
          open but linked,a,1,eligible,unresolved
          unsampled,z,,eligible,
      - input: ref('int_survey_records')
        format: csv
        rows: |
          census_person_id,segment_id,link_status,mover_status
          miscoded,b,match,non_mover
          open but linked,a,match,non_mover
    expect:
      format: csv
      rows: |
        person_id,enumeration
        unlisted,correct
        invented,fictitious
        visitor,wrong_place
        miscoded,wrong_place
        open,unresolved
        open but linked,correct

  - name: e_sample_within_the_nation_has_none
    model: int_e_sample
    given: *e_sample
    expect:
      format: csv
      rows: |
        person_id,enumeration
        unlisted,correct
        invented,fictitious
        visitor,correct
        miscoded,correct
        open,unresolved
        open but linked,correct

  - name: a_match_is_to_a_record_that_the_census_side_counts
    model: int_p_sample
    overrides:
      vars: {coverage_search_area: segment}
    given:
      - input: ref('int_survey_records')
        format: csv
        rows: |
          person_id,census_person_id,link_status,match_probability,is_matchable,follow_up,segment_id,mover_status
          plain,eligible,match,0.99,true,,a,non_mover
          far,eligible,match,1,true,,b,non_mover
          to imputed,imputed,match,1,true,,a,non_mover
          to inmate,inmate,match,1,true,,a,non_mover
          doubtful,eligible,possible,0.6,true,,a,non_mover
          nameless,eligible,match,1,false,,a,non_mover
          missed,eligible,non_match,0.1,true,,a,non_mover
          found later,,non_match,0,true,match,a,non_mover
          open,,non_match,0,true,unresolved,a,non_mover
      - input: ref('int_reached_census')
        format: csv
        rows: |
          person_id,record_class,segment_id
          eligible,eligible,a
          imputed,imputed,a
          inmate,collective,a
      - input: ref('int_survey_design')
        rows: [{mover_procedure: A}]
    expect:
      format: csv
      rows: |
        person_id,outcome,matched,link_probability
        plain,match,1,0.99
        far,non_match,0,0
        to imputed,non_match,0,0
        to inmate,out_of_scope,,
        doubtful,possible,0.6,0.6
        nameless,unresolved,,
        missed,non_match,0,0.1
        found later,match,1,1
        open,unresolved,,

  - name: procedure_a_uses_out_movers
    model: int_p_sample
    given:
      - &movers
        input: ref('int_survey_records')
        format: csv
        rows: |
          mover_status,link_status,is_matchable,weight
          in_mover,non_match,true,3
          out_mover,non_match,true,2
      - &no_census {input: ref('int_reached_census'), rows: []}
      - {input: ref('int_survey_design'), rows: [{mover_procedure: A}]}
    expect:
      rows:
        - {mover_status: in_mover, is_used: false}
        - {mover_status: out_mover, is_used: true}

  - name: procedure_b_uses_in_movers
    model: int_p_sample
    given:
      - *movers
      - *no_census
      - {input: ref('int_survey_design'), rows: [{mover_procedure: B}]}
    expect:
      rows:
        - {mover_status: in_mover, is_used: true, matched: 0}
        - {mover_status: out_mover, is_used: false, matched: null}

  - name: procedure_c_counts_in_movers_and_matches_out_movers
    model: int_p_sample
    given:
      - *movers
      - *no_census
      - {input: ref('int_survey_design'), rows: [{mover_procedure: C}]}
    expect:
      rows:
        - {mover_status: in_mover, weight: 3, matched: null}
        - {mover_status: out_mover, weight: 0, matched: 0}
