"""The few figures that a run opens with, in the terminal and in the report."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from recuento.declarations.files import load_yaml
from recuento.publish.tables import published_tables
from recuento.resources import open_database


@dataclass(frozen=True)
class Headline:
    title: str
    columns: list[str]
    rows: list[list[str]]
    title_es: str | None = None
    is_answer: bool = False


def read_headlines(project: Path, database: Path) -> list[Headline]:
    headlines = []
    with open_database(database) as results:
        published = published_tables(results)
        for mart, declared in load_yaml(project / "declarations" / "headlines.yml").items():
            if mart not in published:
                continue
            answer = results.sql(declared["query"])
            rows = [list(map(_shown, answer.columns, row)) for row in answer.fetchall()]
            columns = [name.replace("_", " ") for name in answer.columns]
            if rows:
                spanish, is_answer = declared.get("title_es"), declared.get("is_answer", False)
                headlines.append(Headline(declared["title"], columns, rows, spanish, is_answer))
    return headlines


def _shown(column: str, value: Any) -> str:
    if value is None:
        return ""
    if not isinstance(value, int | float) or column == "year":
        return str(value)
    if column.endswith(("_rate", "share")):
        return f"{value:.2%}"
    return f"{value:,.0f}" if abs(value) >= 1000 or value % 1 == 0 else f"{value:.5g}"
