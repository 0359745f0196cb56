unit_tests:
  - name: names_lose_accents_particles_and_placeholders
    model: int_name_words
    given:
      - input: ref('int_plain_names')
        format: csv
        rows: |
          name_column,written_name,is_plain
          given_names,Ma. del  Pilar,false
          surnames,de la Peña-O'Neil,false
          given_names,N.N.,false
          surnames,Del,false
          full_name,"Glez Díaz, Fco.",false
      - input: ref('name_variants')
        rows:
          - {variant: DE, kind: particle}
          - {variant: DEL, kind: particle}
          - {variant: LA, kind: particle}
          - {variant: N N, kind: placeholder}
          - {variant: MA, name: MARIA, kind: abbreviation}
          - {variant: FCO, name: FRANCISCO, kind: abbreviation}
          - {variant: GLEZ, name: GONZALEZ, kind: abbreviation}
    expect:
      rows:
        - {holds: given_names, words: "['MARIA', 'PILAR']"}
        - {holds: surnames, words: "['PENA', 'ONEIL']"}
        - {holds: surnames, words: "['DEL']"}
        - {holds: surnames, words: "['GONZALEZ', 'DIAZ']"}
        - {holds: given_names, words: "['FRANCISCO']"}

  - name: only_names_that_no_rule_would_change_are_plain
    model: int_plain_names
    given:
      - input: ref('int_written_names')
        format: csv
        rows: |
          name_column,written_name
          given_names,José Luis
          surnames,Peña
          surnames,del Valle
          given_names,Sin nombre
          given_names,Ana NN
          given_names,Ana M.
          given_names,Ana Luz Eva
          full_name,Ana Gil
      - input: ref('name_variants')
        rows:
          - {variant: DEL, kind: particle}
          - {variant: SIN NOMBRE, kind: placeholder}
          - {variant: LUIS, name: LUCHO, kind: nickname}
    expect:
      format: csv
      rows: |
        first_word,second_word,is_plain
        JOSE,LUIS,true
        PENA,,true
        DEL,VALLE,false
        SIN,NOMBRE,false
        ANA,NN,false
        ANA,M.,false
        ANA,LUZ EVA,false
        ANA,GIL,false

  - name: a_middle_word_goes_where_the_other_records_put_it
    model: int_name_splits
    given:
      - input: ref('int_name_words')
        rows:
          - {written_name: a, holds: full_name, record_count: 1, words: "['JUAN', 'LUIS', 'GIL']"}
          - {written_name: b, holds: full_name, record_count: 1, words: "['ANA', 'GIL', 'MORA']"}
          - {written_name: c, holds: full_name, record_count: 1, words: "['LUIS', 'JOSE', 'GIL', 'PAZ']"}
      - {input: ref('int_plain_names'), rows: []}
    expect:
      rows:
        - {written_name: a, part: given, first_word: JUAN, second_word: LUIS}
        - {written_name: a, part: surname, first_word: GIL, second_word: null}
        - {written_name: b, part: given, first_word: ANA, second_word: null}
        - {written_name: b, part: surname, first_word: GIL, second_word: MORA}
        - {written_name: c, part: given, first_word: LUIS, second_word: JOSE}
        - {written_name: c, part: surname, first_word: GIL, second_word: PAZ}

  - name: a_full_name_can_start_with_the_surnames
    model: int_name_splits
    overrides:
      vars: {full_name_order: surnames_first}
    given:
      - input: ref('int_name_words')
        rows:
          - {holds: full_name, record_count: 1, words: "['GIL', 'MORA', 'ANA']"}
      - {input: ref('int_plain_names'), rows: []}
    expect:
      rows:
        - {part: given, first_word: ANA, second_word: null}
        - {part: surname, first_word: GIL, second_word: MORA}

  - name: addresses_agree_however_they_are_abbreviated
    model: int_persons
    given:
      - input: ref('int_listed_persons')
        rows:
          - {address: "Cra. 6A No. 13 01"}
          - {address: "carrera 06 a # 13-1"}
          - {address: "Kr 6a Nº 13 - 01"}
          - {address: Sin información}
      - input: ref('int_address_vocabulary')
        format: sql
        rows: |
          select
              map {'CRA': 'CARRERA', 'KR': 'CARRERA', 'NO': '', 'N': ''} as standard_word,
              ['SIN INFORMACION'] as placeholders,
              15 as longest_placeholder
      - {input: ref('int_census_day'), rows: [{census_date: 2018-06-30}]}
      - {input: ref('int_names'), rows: []}
      - {input: ref('int_overused_documents'), rows: []}
    expect:
      rows:
        - {standard_address: CARRERA 6 A 13 1}
        - {standard_address: CARRERA 6 A 13 1}
        - {standard_address: CARRERA 6 A 13 1}
        - {standard_address: null}
