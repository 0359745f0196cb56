memory_limit_gb:
  type: number
  min: 0.5
  description: >
    The memory that DuckDB, or Spark's driver, may use before it spills to disk. By default a third
    of the machine's. Fitted models need up to 3 GB beside it.

threads:
  type: integer
  min: 1
  description: How many cores DuckDB, or a local Spark, may use. By default all.

spill_folder:
  type: text
  description: >
    Where to spill, in place of the work folder. What is spilt holds personal data, so it goes in a
    folder within this one that only its owner can open.
