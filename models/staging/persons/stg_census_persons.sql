{{ persons_of(source('inputs', 'census_persons')) }}
