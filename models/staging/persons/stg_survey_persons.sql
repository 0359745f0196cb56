{{ persons_of(source('inputs', 'survey_persons'), ['stratum_id', 'weight', 'mover_status']) }}
