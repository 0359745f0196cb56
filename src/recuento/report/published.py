"""The published database, as the report's queries see it."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from recuento.publish.tables import published_tables
from recuento.resources import open_database
from recuento.sql import identifier

_VIEWS = Path(__file__).parent / "views.sql"


class Published:
    def __init__(self, session: duckdb.DuckDBPyConnection) -> None:
        self._session = session
        self.marts = set(published_tables(session))
        # Why a query failed, as when an edited project has dropped a column.
        self.failures: list[str] = []
        self._behind: dict[str, list[str]] = defaultdict(list)
        for statement in _VIEWS.read_text(encoding="utf-8").split(";\n"):
            self.ask(statement)
            marts = self.marts_in(statement)
            made = re.search(r"^(create temp \w+|insert into) (\w+)", statement, re.MULTILINE)
            if made and (made[1] != "insert into" or self.marts.issuperset(marts)):
                self._behind[made[2]] += marts

    def marts_in(self, query: str) -> list[str]:
        """The marts that a query reads, itself or through views.sql."""
        marts: list[str] = []
        for schema, name in re.findall(r"\b(?:from|join) (marts\.)?(\w+)", query):
            marts += [name] if schema else self._behind.get(name, [])
        return list(dict.fromkeys(marts))

    def ask(self, query: str, sums: list[str] | None = None) -> duckdb.DuckDBPyRelation | None:
        """Return None unless every mart in the query is published.

        Where several areas are at the top, the columns in `sums` are added up for the area `all`.
        """
        if not self.marts.issuperset(marts := self.marts_in(query)):
            return None
        try:
            answer = self._session.sql(query)
        except duckdb.BinderException as error:
            self.failures.append(f"{', '.join(marts)}: {str(error).splitlines()[0]}")
            return None
        return self._with_territory(query, answer.columns, sums) if sums else answer

    def rows(self, query: str, sums: list[str] | None = None) -> list[dict[str, Any]]:
        answer = self.ask(query, sums)
        if answer is None:
            return []
        columns = answer.columns
        return [dict(zip(columns, row, strict=True)) for row in answer.fetchall()]

    def settings(self) -> dict[str, Any]:
        rows = self.rows("select setting, value from marts.run_settings where value is not null")
        return {row["setting"]: json.loads(row["value"]) for row in rows}

    def _with_territory(
        self, query: str, columns: list[str], sums: list[str]
    ) -> duckdb.DuckDBPyRelation:
        # An interval does not add up, and neither does a row that only some of the areas have.
        left_out = {"area_code", "lower", "upper", "inner_lower", "inner_upper", "level", "status"}
        kept = [
            f"whole({identifier(name)}) as {identifier(name)}" if name in sums else identifier(name)
            for name in columns
            if name not in left_out
        ]
        if not set(sums) & set(columns):
            return self._session.sql(query)
        return self._session.sql(
            f"""with own as ({query}),
            tops as (from own semi join summed_areas using (area_code))
            from own
            union all by name (
                select 'all' as area_code, {", ".join(kept)} from tops
                where not exists (from own where area_code = 'all')
                group by all
                having count(*) = (select nullif(count(distinct area_code), 0) from tops)
            )"""
        )


@contextmanager
def open_published(database: Path) -> Iterator[Published]:
    """A folder without a database reads as one without tables."""
    with open_database(database if database.is_file() else None) as session:
        yield Published(session)
