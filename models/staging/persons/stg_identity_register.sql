select
    document_number,
    given_names,
    surnames,
    sex,
    {{ birth_part('year') }} as birth_year,
    {{ birth_part('month') }} as birth_month,
    {{ birth_part('day') }} as birth_day
from {{ with_birth_number(source('inputs', 'identity_register')) }}
