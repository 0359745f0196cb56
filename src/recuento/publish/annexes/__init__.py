"""The Excel annexes: a workbook for each declared table, scenario and level."""

import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from recuento.publish.annexes.figures import Annex, load_annexes, sheet_rows
from recuento.publish.annexes.layout import Labels, sheet_columns
from recuento.publish.annexes.workbook import write_workbook
from recuento.publish.tables import DATABASE, published_tables
from recuento.resources import open_database
from recuento.sql import identifier

# Excel takes minutes to open a sheet much larger than this.
_MOST_CELLS = 8_000_000


def write_annexes(project: Path, release: Path, settings: dict[str, Any]) -> None:
    folder, language = release / "excel", settings["language"]
    with open_database(release / DATABASE) as published:
        tables = published_tables(published)
        words = f"select dimension, code, {identifier(f'label_{language}')} from marts.dim_labels"
        label = Labels({(kind, code): word for kind, code, word in published.sql(words).fetchall()})
        for annex in load_annexes(project):
            if annex.table not in tables:
                continue
            has_scenarios = "scenario" in published.sql(annex.query).columns
            for scenario in settings["annex_scenarios"] if has_scenarios else ["baseline"]:
                rows = sheet_rows(published, annex, scenario)
                for level in pc.unique(rows["level"]).tolist():
                    title = f"{annex.title[language]}. {label('level', level)}"
                    note = f"{label('column', 'scenario')}: {label('scenario', scenario)}"
                    stem = _plain(f"{annex.name} {level} {scenario * (scenario != 'baseline')}")
                    of_level = rows.filter(pc.field("level") == level)
                    for part in _parts(of_level, settings["annex_row_limit"]):
                        _write(annex, part, label, folder / stem, [title] + [note] * has_scenarios)


def _write(annex: Annex, rows: pa.Table, label: Labels, stem: Path, titles: list[str]) -> None:
    stem.parent.mkdir(exist_ok=True)
    names = (f"{stem.name}{f'_{part}' * (part > 1)}.xlsx" for part in itertools.count(1))
    path = next(path for path in map(stem.with_name, names) if not path.exists())
    if "year" in rows.column_names:
        years = pc.min_max(rows["year"]).as_py()
        span = "-".join(map(str, sorted({years["min"], years["max"]})))
        titles = [f"{titles[0]}, {span}", *titles[1:]]
    write_workbook(path, titles, label("phrase", "sheet"), sheet_columns(annex, rows, label))


def _parts(rows: pa.Table, row_limit: int) -> Iterator[pa.Table]:
    """Split where the age groups differ, and between areas before a sheet grows too large."""
    if "age_groups" not in rows.column_names:
        yield from _whole_areas(rows, min(row_limit, _MOST_CELLS // rows.num_columns))
        return
    for groups in pc.unique(rows["age_groups"]):
        alike = rows.filter(pc.field("age_groups") == groups)
        yield from _whole_areas(alike, min(row_limit, _MOST_CELLS // len(alike["cells"][0])))


def _whole_areas(rows: pa.Table, limit: int) -> Iterator[pa.Table]:
    area_ends = pc.run_end_encode(rows["area_code"].combine_chunks()).run_ends.tolist()
    start = 0
    while start < len(rows):
        reach = start + limit
        end = max((end for end in area_ends if start < end <= reach), default=reach)
        yield rows.slice(start, end - start)
        start = end


def _plain(words: str) -> str:
    """Levels and scenarios are the user's words, and no part of them may steer a path."""
    return re.sub(r"\W+", "_", words.lower()).strip("_")[:120]
