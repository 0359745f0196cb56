models:
  - name: int_link_records
    description: One row per record that can be linked, which an imputed one cannot.
  - name: int_list_sizes
    description: One row per list.
  - name: int_place_sizes
    description: One row per list and segment, postcode, area, or ring of neighbouring segments.
  - name: int_decided_records
    description: One row per record whose id a review decision names.
  - name: int_decided_pairs
    description: One row per pair that a clerk found to be the same person or different people.
  - name: int_drawn_pairs
    description: One row per random pair of strangers, of people in one locality or of housemates.
  - name: int_candidates
    description: One row per candidate pair from blocking.
  - name: int_comparable_records
    description: One row per record in a drawn or candidate pair, with all that comparing needs.
  - name: int_sampled_pairs
    description: One row per drawn pair, compared.
  - name: int_prior_shares
    description: One row per comparison and level, with the seed's shares scaled to add up to 1.
  - name: int_starting_shares
    description: One row per comparison and level, with the sampled shares among non-matches.
  - name: int_blocked_pairs
    description: One row per candidate pair from blocking, compared.
  - name: int_joined_households
    description: One row per pair of households that a likely pair joins.
  - name: int_followed_pairs
    description: One row per further pair that households and copies lead to, compared.
  - name: int_found_pairs
    description: One row per blocked or followed pair. No review decision changes these.
  - name: int_likely_pairs
    description: One row per found pair that is worth scoring.
  - name: int_paired_records
    description: >
      One row per record outside the census, and per census record that is in a likely pair or was
      compared with another list's. `household` is the record's own key if it has no housemates.
  - name: int_known_records
    description: One row per paired or decided record. Later steps need no others.
  - name: int_reviewed_pairs
    description: One row per pair that a clerk decided and the search had not found, compared.
  - name: int_compared_pairs
    description: One row per found or reviewed pair.
  - name: int_labelled_pairs
    description: One row per compared pair that a clerk decided.
  - name: int_plausible_pairs
    description: One row per likely or labelled pair.
  - name: int_patterns
    description: One row per pair of lists and pattern of agreement, with its count of pairs.
  - name: int_fitted_shares
    description: One row per pair of lists, comparison and level, with its share among matches.
  - name: int_scored_pairs
    description: One row per plausible pair, with its log2 likelihood ratios against strangers.

unit_tests:
  - name: comparisons_see_through_slips_and_leave_missing_values_out
    model: int_blocked_pairs
    given:
      - input: ref('int_comparable_records')
        format: csv
        rows: |
          record_id,list_name,given_1,given_1_code,given_2,given_2_code,surname_1,surname_1_code,birth_year,birth_month,birth_day,birthday,birth_date,age_at_census,document,latitude,longitude
          1,survey,LAURA,LAURA,INES,INES,GIL,JIL,1990,4,3,403,19900403,28,1052003,4.6,-74.1
          2,census,LARA,LARA,I,I,JIL,JIL,1990,3,4,304,19900304,28,1052004,4.6,-74.1001
          3,census,INES,INES,LAURA,LAURA,,,,,,,,29,1082003,4.6,-74.105
          4,census,INES,INES,,,MORA,MORA,1909,4,3,403,19090403,109,,,
          5,census,GIL,JIL,,,LAURA,LAURA,1990,4,3,403,19900403,28,7741196,5.6,-74.1
      - input: ref('int_candidates')
        format: csv
        rows: |
          left_id,right_id
          1,2
          1,3
          1,4
          1,5
      - input: ref('int_list_sizes')
        rows: [{list_name: census, record_count: 4}]
      - {input: ref('int_place_sizes'), rows: []}
      - {input: ref('int_starting_shares'), rows: []}
      - {input: ref('stg_segment_neighbours'), rows: []}
    expect:
      format: csv
      rows: |
        right_id,given_name,second_given_name,surname,birth_date,age,document,distance_far
        2,typo,initial,sound,swapped,,neighbouring,same_spot
        3,swapped,,,,one_year,typo,nearby
        4,misplaced,,different,year_typo,,,
        5,exchanged,,,exact,,different,far
