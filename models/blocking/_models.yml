models:
  - name: int_duplicate_candidates
    description: One row per pair within a list that shares a block and is not plainly two people.
  - name: int_segment_candidates
    description: The first pass across lists. One row per pair that shares a close or exact key.
  - name: int_neighbours_candidates
    description: For records still unsettled, the rest of their segment or postcode, and next door.
  - name: int_area_candidates
    description: For records still unsettled, candidates in their area.
  - name: int_nation_candidates
    description: For records still unsettled, candidates anywhere. It needs no geography.
