recuento:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      # The work folder holds personal data, and only its owner can open it.
      path: "{{ env_var('RECUENTO_WORK_DIR', 'work') }}/recuento.duckdb"
      # DuckDB already spreads each model over every core.
      threads: 1
      config_options:
        autoinstall_known_extensions: false
        preserve_insertion_order: false
      settings:
        enable_progress_bar: false
      plugins:
        - module: recuento.dbt_bridge.plugin
          config:
            work_dir: "{{ env_var('RECUENTO_WORK_DIR', 'work') }}"
    # For `recuento run --engine spark`. As it names no spark.master, Spark runs on this machine.
    spark:
      type: spark
      method: session
      host: localhost
      schema: recuento
      threads: 1
      server_side_parameters:
        spark.sql.catalogImplementation: in-memory
