linkage_method:
  type: text
  default: probabilistic
  choices: [probabilistic, deterministic]
  description: >
    `deterministic` is DANE's method: exact passes on the document, then on phonetic names with
    the birth date, then with the age.

age_tolerance_years:
  type: integer
  default: 10
  min: 0
  description: How far apart ages may be in the last deterministic pass. DANE used 10.

match_threshold:
  type: number
  default: 0.9
  min: 0
  max: 1
  description: A link with this probability or more is a `match`.

possible_threshold:
  type: number
  default: 0.1
  min: 0
  max: 1
  description: A link between this probability and `match_threshold` is `possible`, and is reviewed.

review_wide_matches:
  type: boolean
  default: false
  description: Whether a match outside the person's segment and its neighbours is only `possible`.

audit_sample_size:
  type: integer
  default: 100
  min: 0
  description: How many matches, and how many non-matches, are drawn at random for review.

train_on_review:
  type: boolean
  default: true
  description: Whether review decisions also inform the weights. They always override their own pair.

largest_block:
  type: integer
  default: 500
  min: 2
  description: A blocking key that more records share finds no candidates. Narrower keys still do.

loose_key_records:
  type: integer
  default: 1000000
  min: 0
  description: >
    Lists of up to this many records are searched with loose blocking keys, and larger ones with
    fewer and narrower keys.

rare_name_records:
  type: number
  default: 5
  min: 0
  description: >
    A first name and surname are rare if chance would give them to at most this many in the census.
    In lists above `loose_key_records`, only rare ones are sought nationally by age alone.

pairs_per_record:
  type: mapping
  items: number
  default: {links: 20, duplicates: 3}
  min: 0
  description: >
    The budget of one blocking pass, for each record of the lists that it searches from. The
    smallest blocks are kept first.

least_pair_budget:
  type: integer
  default: 500000
  min: 1
  description: The budget of one blocking pass, however small the lists.

negligible_weight:
  type: number
  default: -12
  description: A candidate below these log2 odds, by the priors, is dropped.

prior_strength:
  type: number
  default: 30
  min: 0.1
  description: How many pairs the priors in the seed `comparison_levels` are worth.

relative_share:
  type: number
  default: 0.5
  min: 0
  max: 0.99
  description: The share of unmatched people who are assumed to have housemates in the other list.

twin_share:
  type: number
  default: 0.004
  min: 0.000001
  max: 0.5
  description: The prior share of pairs of housemates who are twins.

namesake_share:
  type: number
  default: 0.02
  min: 0.000001
  max: 0.5
  description: The prior share of pairs of housemates who have the same first name.

kin_excess_limit:
  type: number
  default: 4
  min: 1
  description: The data can raise `twin_share` and `namesake_share` by at most this factor.

chance_sample_size:
  type: integer
  default: 20000
  min: 100
  description: The records of each list that are paired at random to learn how strangers compare.

name_similarity:
  type: mapping
  items: number
  default: {typo: 0.94, similar: 0.86, remote: 0.7}
  min: 0
  max: 1
  description: The least Jaro-Winkler similarity of each level.

established_name_share:
  type: number
  default: 0.05
  min: 0
  max: 1
  description: >
    A name at least this frequent beside the one it resembles, and on three records or more, is
    another name and not its typo.

distance_metres:
  type: mapping
  items: number
  default: {same_spot: 25, next_door: 100, nearby: 1000}
  min: 0
  description: The greatest distance of each level.
