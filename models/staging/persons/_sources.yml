sources:
  - name: inputs
    schema: "{{ target.schema if target.type == 'spark' else 'inputs' }}"
    config:
      meta:
        external_location: "{{ env_var('RECUENTO_WORK_DIR', 'work') }}/inputs/{name}.parquet"
    tables:
      - name: census_persons
        description: One row per person record of the census.
        config:
          meta: {key: [person_id], personal: true, row_key: census}
        columns:
          - &person_id
            name: person_id
            description: Unique within the file.
            config:
              meta: {kind: code, required: true, aliases: [id_persona, id]}
          - &given_names
            name: given_names
            description: All given names.
            config:
              meta:
                kind: text
                aliases: [nombres, nombre, given_name, first_name, first_names, forenames]
          - &surnames
            name: surnames
            description: All surnames.
            config:
              meta: {kind: text, aliases: [apellidos, apellido, surname, last_name, last_names]}
          - &full_name
            name: full_name
            description: Given names then surnames, or `surnames, given names`. Used where those are empty.
            config:
              meta: {kind: text, aliases: [nombre_completo, name]}
          - &sex
            name: sex
            description: Female or male.
            config:
              meta: {kind: sex}
          - &birth_date
            name: birth_date
            description: The date of birth, which may lack its day or month.
            config:
              meta:
                kind: partial_date
                aliases: [fecha_nacimiento, fecha_de_nacimiento, date_of_birth, dob]
          - &birth_year
            name: birth_year
            description: Used where `birth_date` is empty.
            config:
              meta: {kind: integer, aliases: [anio_nac, año_nacimiento]}
          - &birth_month
            name: birth_month
            description: Used where `birth_date` is empty.
            config:
              meta: {kind: integer, aliases: [mes_nac, mes_nacimiento]}
          - &birth_day
            name: birth_day
            description: Used where `birth_date` is empty.
            config:
              meta: {kind: integer, aliases: [dia_nac, dia_nacimiento]}
          - &age
            name: age
            description: Completed years, as declared.
            config:
              meta: {kind: age}
          - &document_type
            name: document_type
            description: The kind of identity document.
            config:
              meta: {kind: code, aliases: [tipo_documento, pa_tipo_doc]}
          - &document_number
            name: document_number
            description: Its number. Spaces, dots and leading zeros do not matter.
            config:
              meta: {kind: code, aliases: [numero_documento, documento, pa1_nro_doc]}
          - &household_id
            name: household_id
            description: Shared by housemates, and unique within a segment. Files need not agree on it.
            config:
              meta: {kind: code, aliases: [id_hogar]}
          - &relationship
            name: relationship
            description: To the head of the household.
            config:
              meta:
                kind: choice
                aliases: [parentesco]
                otherwise: other
                values:
                  head: [jefe, jefa, jefe/a, jefe(a) de hogar, jefe de hogar, householder]
                  spouse: [conyuge, pareja, esposo, esposa, esposo/a, partner, wife, husband]
                  child: [hijo, hija, hijo/a, son, daughter]
                  parent: [padre, madre, padre/madre, father, mother]
                  grandchild: [nieto, nieta, nieto/a, grandson, granddaughter]
                  sibling: [hermano, hermana, hermano/a, brother, sister]
                  other_relative: [otro pariente]
                  non_relative: [no pariente, otro no pariente]
                  other: []
          - &address
            name: address
            description: The street address, as written.
            config:
              meta: {kind: text, aliases: [direccion]}
          - &postcode
            name: postcode
            description: The postal code.
            config:
              meta: {kind: code, aliases: [codigo_postal, postal_code]}
          - &segment_id
            name: segment_id
            description: The enumeration segment, unique nationally and the same in every file.
            config:
              meta: {kind: code, aliases: [id_segmento]}
          - &area_code
            name: area_code
            description: The lowest area known.
            config:
              meta: {kind: area}
          - &zone
            name: zone
            description: Urban or rural.
            config:
              meta: {kind: zone}
          - &latitude
            name: latitude
            description: Decimal degrees.
            config:
              meta: {kind: number, min: -90, max: 90, aliases: [latitud, lat]}
          - &longitude
            name: longitude
            description: Decimal degrees.
            config:
              meta: {kind: number, min: -180, max: 180, aliases: [longitud, lon]}
          - &is_imputed
            name: is_imputed
            description: Whether the whole record was imputed.
            config:
              meta: {kind: boolean, default: false, aliases: [imputed]}
          - &is_collective
            name: is_collective
            description: Whether the person lives in collective quarters.
            config:
              meta: {kind: boolean, default: false, aliases: [collective]}

      - name: survey_persons
        description: >
          One row per person record of the coverage survey. The segment is the sampling unit.
        config:
          meta: {key: [person_id], personal: true, row_key: survey}
        columns:
          - *person_id
          - *given_names
          - *surnames
          - *full_name
          - *sex
          - *birth_date
          - *birth_year
          - *birth_month
          - *birth_day
          - *age
          - *document_type
          - *document_number
          - *household_id
          - *relationship
          - *address
          - *postcode
          - *segment_id
          - *area_code
          - *zone
          - *latitude
          - *longitude
          - *is_imputed
          - *is_collective
          - name: stratum_id
            description: The sampling stratum.
            config:
              meta: {kind: code, aliases: [estrato]}
          - name: weight
            description: The design weight. Where the column is there, every row needs one.
            config:
              meta: {kind: count, complete: true, default: 1, aliases: [peso, factor_expansion]}
          - name: mover_status
            description: Whether the person moved in or out between the census and the survey.
            config:
              meta:
                kind: choice
                default: non_mover
                values: {non_mover: [nonmover], in_mover: [inmover], out_mover: [outmover]}

      - name: register_persons
        description: >
          An administrative register, linked to the census and the survey as a third list.
        config:
          meta: {key: [person_id], personal: true, row_key: register}
        columns:
          - *person_id
          - *given_names
          - *surnames
          - *full_name
          - *sex
          - *birth_date
          - *birth_year
          - *birth_month
          - *birth_day
          - *age
          - *document_type
          - *document_number
          - *household_id
          - *relationship
          - *address
          - *postcode
          - *segment_id
          - *area_code
          - *zone
          - *latitude
          - *longitude
          - *is_imputed
          - *is_collective

      - name: identity_register
        description: >
          The civil register. It fills the gaps of records that give one of its document numbers.
        config:
          meta: {personal: true}
        columns:
          - name: document_number
            description: The number that records are looked up by.
            config:
              meta: {kind: code, required: true, aliases: [numero_documento, documento]}
          - *given_names
          - *surnames
          - *sex
          - *birth_date
