"""The published DuckDB file and the Parquet files."""

from pathlib import Path

import duckdb

from recuento.dbt_bridge.selection import Mart
from recuento.resources import open_database
from recuento.sql import identifier, literal

DATABASE = "recuento.duckdb"
# BI drivers embed old versions of DuckDB, which cannot open the newest storage format.
_STORAGE_VERSION = "v1.0.0"


def write_tables(warehouse: Path, marts: list[Mart], release: Path) -> None:
    (release / "parquet").mkdir()
    (release / "restricted").mkdir(mode=0o700)
    with open_database() as session:
        session.execute(f"attach {literal(warehouse)} as warehouse (read_only)")
        session.execute(
            f"attach {literal(release / DATABASE)} as published "
            f"(storage_version '{_STORAGE_VERSION}')"
        )
        session.execute("create schema published.marts")
        for mart in marts:
            name = identifier(mart.name)
            if mart.restricted:
                path = release / "restricted" / f"{mart.name}.parquet"
                session.execute(f"copy warehouse.restricted.{name} to {literal(path)}")
                path.chmod(0o600)
                continue
            session.execute(
                f"create table published.marts.{name} as from warehouse.marts.{name} order by all"
            )
            path = release / "parquet" / f"{mart.name}.parquet"
            session.execute(f"copy published.marts.{name} to {literal(path)}")
        _copy_comments(session, {mart.name for mart in marts if not mart.restricted})


def published_tables(database: duckdb.DuckDBPyConnection, name: str | None = None) -> list[str]:
    """List the marts of a connection's own database, or of the one attached under `name`."""
    query = """select table_name from duckdb_tables()
        where schema_name = 'marts' and database_name = coalesce(?, current_database())"""
    return [table for (table,) in database.execute(query, [name]).fetchall()]


def _copy_comments(session: duckdb.DuckDBPyConnection, tables: set[str]) -> None:
    comments = session.execute(
        """select table_name, column_name, comment
        from (from duckdb_tables() union all by name from duckdb_columns())
        where database_name = 'warehouse' and schema_name = 'marts' and comment is not null"""
    ).fetchall()
    session.begin()
    for table, column, comment in comments:
        if table in tables:
            target = f"published.marts.{identifier(table)}"
            target = f"column {target}.{identifier(column)}" if column else f"table {target}"
            session.execute(f"comment on {target} is {literal(comment)}")
    session.commit()
