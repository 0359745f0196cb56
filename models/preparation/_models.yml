models:
  - name: int_listed_persons
    description: One row per record of the census, survey and register, repaired where possible.
  - name: int_written_names
    description: One row per column of names and distinct value in it, with its count of records.
  - name: int_plain_names
    description: The same rows, saying which are one or two words that no rule would change.
  - name: int_name_words
    description: One row per distinct written name that is not plain, as a list of standardised words.
  - name: int_name_splits
    description: One row per distinct written name and part (given or surname), as two words.
  - name: int_name_codes
    description: One row per part, slot and word, with its phonetic code and how rare that is.
  - name: int_names
    description: One row per distinct written name and part, with the codes of its two words.
  - name: int_name_compounds
    description: One row per pair of given names' codes that go together oftener than by chance.
  - name: int_address_vocabulary
    description: One row, with a map to the standard words of addresses, and their placeholders.
  - name: int_overused_documents
    description: One row per document number that too many records share for it to be anyone's.
  - name: int_census_day
    description: One row, with the date on which ages are reckoned.
  - name: int_persons
    description: >
      One row per record, standardised. The values as written stay in staging. `cohort` is the year
      of birth, from the age if need be. Housemates share a household id or else an address.
      `unread_address` is an address as written, where standardising it can wait.
  - name: int_households
    description: One row per household that is small enough for its members to be housemates.
  - name: int_misplaced_records
    description: One row per record whose coordinates are outside its segment's outline.
  - name: int_checked_persons
    description: One row per record that is not imputed, with its inconsistencies.
  - name: int_record_faults
    description: >
      One row per list and set of faults, a bit for each of `record_checks()`. An inconsistent
      record has a row of its own.
  - name: int_census_tallies
    description: One row per area, zone, sex, age and kind of census record, with its count.
  - name: int_census_persons
    description: One row per census record, as later stages see it.
    config:
      contract: {enforced: true}
    columns:
      - {name: person_id, data_type: varchar}
      - {name: given_1, data_type: varchar}
      - {name: given_2, data_type: varchar}
      - {name: surname_1, data_type: varchar}
      - {name: surname_2, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: birth_month, data_type: integer}
      - {name: birth_day, data_type: integer}
      - {name: age, data_type: integer}
      - {name: age_at_census, data_type: integer}
      - {name: household_id, data_type: varchar}
      - {name: relationship, data_type: varchar}
      - {name: postcode, data_type: varchar}
      - {name: segment_id, data_type: varchar}
      - {name: area_code, data_type: varchar}
      - {name: zone, data_type: varchar}
      - {name: latitude, data_type: double}
      - {name: longitude, data_type: double}
      - {name: is_imputed, data_type: boolean}
      - {name: is_collective, data_type: boolean}
      - {name: is_sufficient, data_type: boolean}
  - name: int_survey_persons
    description: One row per survey record, as later stages see it.
    config:
      contract: {enforced: true}
    columns:
      - {name: person_id, data_type: varchar}
      - {name: given_1, data_type: varchar}
      - {name: given_2, data_type: varchar}
      - {name: surname_1, data_type: varchar}
      - {name: surname_2, data_type: varchar}
      - {name: sex, data_type: varchar}
      - {name: birth_year, data_type: integer}
      - {name: birth_month, data_type: integer}
      - {name: birth_day, data_type: integer}
      - {name: age, data_type: integer}
      - {name: age_at_census, data_type: integer}
      - {name: household_id, data_type: varchar}
      - {name: relationship, data_type: varchar}
      - {name: postcode, data_type: varchar}
      - {name: segment_id, data_type: varchar}
      - {name: area_code, data_type: varchar}
      - {name: zone, data_type: varchar}
      - {name: latitude, data_type: double}
      - {name: longitude, data_type: double}
      - {name: is_imputed, data_type: boolean}
      - {name: is_collective, data_type: boolean}
      - {name: is_sufficient, data_type: boolean}
      - {name: stratum_id, data_type: varchar}
      - {name: weight, data_type: double}
      - {name: mover_status, data_type: varchar}
