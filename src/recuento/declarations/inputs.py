"""The input tables, which are declared once, as dbt sources."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from recuento.declarations.files import load_yaml

SOURCE_NAME = "inputs"
ROW_KEY = "row_key"

STORED_TYPES = {
    "text": "varchar",
    "code": "varchar",
    "area": "varchar",
    "integer": "bigint",
    "number": "double",
    "count": "double",
    "year": "integer",
    "date": "date",
    "partial_date": "varchar",
    "age": "integer",
    "sex": "varchar",
    "zone": "varchar",
    "boolean": "boolean",
    "choice": "varchar",
    "geometry": "blob",
}


@dataclass(frozen=True)
class Column:
    name: str
    description: str
    kind: str
    required: bool = False
    complete: bool = False  # Optional, but where the file has it, every row needs a value.
    default: Any = None
    min: float | None = None
    max: float | None = None
    hint: str = ""  # The likely cause of a value out of bounds.
    values: Any = None  # Of a choice: a list, or each value with its other spellings.
    otherwise: Any = None  # Of a choice: what any other label reads as.
    aliases: list[str] = field(default_factory=list)

    @property
    def stored_type(self) -> str:
        if self.kind == "choice" and all(str(value).isdigit() for value in self.values):
            return "integer"
        return STORED_TYPES[self.kind]


@dataclass(frozen=True)
class Table:
    name: str
    description: str
    columns: dict[str, Column]
    key: list[str] = field(default_factory=list)
    adds_up: list[str] = field(default_factory=list)  # Counts, whose total rows are set aside.
    personal: bool = False  # Values are never quoted, and a few unreadable ones are tolerated.
    row_key: str = ""  # If set, a column ROW_KEY is stored: a 63-bit hash of this and the key.

    @property
    def template_header(self) -> str:
        """The only line of the file that `recuento init` writes."""
        return ",".join(self.columns)


def declaration_files(project: Path) -> list[Path]:
    return sorted((project / "models" / "staging").rglob("_sources*.yml"))


def load_inputs(project: Path) -> dict[str, Table]:
    tables = [
        _table(table)
        for path in declaration_files(project)
        for source in load_yaml(path).get("sources", [])
        if source["name"] == SOURCE_NAME
        for table in source["tables"]
    ]
    return {table.name: table for table in sorted(tables, key=lambda table: table.name)}


def _table(declared: dict[str, Any]) -> Table:
    columns = [
        Column(column["name"], column["description"].strip(), **column["config"]["meta"])
        for column in declared["columns"]
    ]
    return Table(
        declared["name"],
        declared["description"].strip(),
        {column.name: column for column in columns},
        **declared.get("config", {}).get("meta", {}),
    )
