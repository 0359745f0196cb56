{{ persons_of(source('inputs', 'register_persons')) }}
