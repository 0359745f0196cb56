sources:
  - name: inputs
    schema: "{{ target.schema if target.type == 'spark' else 'inputs' }}"
    config:
      meta:
        external_location: "{{ env_var('RECUENTO_WORK_DIR', 'work') }}/inputs/{name}.parquet"
    tables:
      - name: segment_neighbours
        description: Segments that touch, in either order. The search for a person widens to them.
        columns:
          - name: segment_id
            description: A segment.
            config:
              meta: {kind: code, required: true}
          - name: neighbour_id
            description: One of its neighbours.
            config:
              meta: {kind: code, required: true}

      - name: segments
        description: The segments' outlines, against which records' coordinates are checked.
        config:
          meta: {key: [segment_id]}
        columns:
          - name: segment_id
            description: As in the person records.
            config:
              meta: {kind: code, required: true}
          - name: geometry
            description: Its polygon.
            config:
              meta: {kind: geometry, required: true, aliases: [geom, wkt]}

      - name: person_links
        description: Links made elsewhere, which replace the linkage stage.
        config:
          meta: {key: [survey_person_id], personal: true}
        columns:
          - name: survey_person_id
            description: A survey record. One that is left out has no match.
            config:
              meta: {kind: code, required: true}
          - name: census_person_id
            description: Its census record, if any.
            config:
              meta: {kind: code}
          - name: match_probability
            description: By default 1 for a match, 0.5 for a possible one and 0 otherwise.
            config:
              meta: {kind: number, min: 0, max: 1}
          - name: status
            description: By default from the probability, and `match` without one.
            config:
              meta: {kind: choice, values: [match, possible, non_match]}

      - name: true_links
        description: >
          Every pair known to be one person. It is used only to score the links, never to make them.
        config:
          meta: {key: [survey_person_id, census_person_id], personal: true}
        columns:
          - name: survey_person_id
            description: A survey record.
            config:
              meta: {kind: code, required: true}
          - name: census_person_id
            description: A census record of the same person.
            config:
              meta: {kind: code, required: true}

      - name: review_decisions
        description: >
          Clerical decisions, as `recuento review` saves them. Of several on one pair, the one with
          the latest `decided_at` stands.
        config:
          meta: {personal: true}
        columns:
          - name: kind
            description: What the two records are.
            config:
              meta:
                kind: choice
                complete: true
                default: link
                values: [link, census_duplicate, survey_duplicate]
          - name: person_id
            description: One record; in a link, the survey's.
            config:
              meta: {kind: code, required: true, aliases: [survey_person_id]}
          - name: other_person_id
            description: The other; in a link, the census's.
            config:
              meta: {kind: code, required: true, aliases: [census_person_id]}
          - name: decision
            description: Whether they are one person. `unsure` leaves it to the model.
            config:
              meta:
                kind: choice
                required: true
                values: {same: [match], different: [non_match], unsure: []}
          - name: audit_of
            description: In the audit sample, the status that the model had given the survey record.
            config:
              meta: {kind: choice, values: [match, non_match]}
          - name: decided_at
            description: When, as ISO 8601 text in UTC. It orders the decisions on one pair.
            config:
              meta: {kind: text}
