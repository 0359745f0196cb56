"""Rows of text under a header: trimmed, rid of those that hold no data, and stored once."""

from collections import Counter
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from duckdb import DuckDBPyConnection

from recuento.sql import file_literal, identifier, one_row

# A row with few cells that starts like this is a footer.
_NOTE_START = (
    r"(?i)^(?:[#*©(]|\d+/ |(?:fuentes?|sources?|notas?|notes?)\b|actualiza|updated|genera[td]"
    r"|export|elabora|page \d|p.gina \d|\d+ (?:rows|records|filas|registros))"
)
_SPACES = " \t\n\f\r\x1a\xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff" + "".join(
    map(chr, range(0x2000, 0x200C))
)


def store_rows(
    database: DuckDBPyConnection,
    relation: str,
    batches: Iterable[pa.RecordBatch],
    header: list[str],
    kept: list[int],
    has_notes: bool = True,
) -> dict[str, int]:
    """Make `relation` of row_index and the cells `kept`, and count the rows that are set aside.

    A batch has the rows' numbers, then either all of the file's cells or just those kept.
    """
    names = [f"c{index}" for index in kept]
    schema = pa.schema([("row_index", pa.int64()), *((name, pa.string()) for name in names)])
    # On disk a census needs little memory, and each distinct label is then parsed only once.
    path = Path(one_row(database, "select getvariable('scratch')")[0]) / f"{relation}.parquet"
    set_aside: Counter[str] = Counter()
    writer = pq.ParquetWriter(
        path,
        schema,
        use_dictionary=names,
        dictionary_pagesize_limit=1 << 19,
        write_statistics=False,
    )
    # One batch is written while the next is parsed.
    with writer, ThreadPoolExecutor(1) as thread:
        writing = thread.submit(lambda: None)
        for batch in batches:
            cells = [_trimmed(column) for column in batch.columns[1:]]
            is_data = np.ones(len(batch), dtype=bool)
            reasons = _reasons(cells, header)
            for reason, applies in reasons.items() if has_notes else [("blank", reasons["blank"])]:
                set_aside[reason] += int((applies & is_data).sum())
                is_data &= ~applies
            cells = cells if len(cells) == len(kept) else [cells[index] for index in kept]
            rows = pa.record_batch([batch[0], *cells], schema=schema)
            writing.result()
            writing = thread.submit(
                writer.write_batch, rows if is_data.all() else rows.filter(is_data)
            )
        writing.result()
    database.execute(
        f"create view {identifier(relation)} as from read_parquet({file_literal(path)})"
    )
    return dict(+set_aside)


def _trimmed(column: pa.Array) -> pa.Array:
    """Strip the spaces round each cell. An empty one becomes null."""
    if _may_have_spaces(column):
        column = pc.utf8_trim(column, _SPACES)
    is_filled = pc.fill_null(pc.greater(pc.binary_length(column), 0), False)
    if column.offset:
        return pc.if_else(is_filled, column, None)
    return pa.Array.from_buffers(
        pa.string(), len(column), [is_filled.buffers()[1], *column.buffers()[1:]]
    )


def _may_have_spaces(column: pa.Array) -> bool:
    characters = np.frombuffer(column.buffers()[2] or b"", dtype=np.int8)
    # As signed bytes, everything outside ASCII is below the space too.
    return bool(characters.min(initial=127) <= ord(" "))


def _reasons(cells: list[pa.Array], header: list[str]) -> dict[str, np.ndarray]:
    """Say which rows are blank, repeat the header or are notes."""
    filled = np.zeros(len(cells[0]), dtype=np.int32)
    for column in cells:
        filled += _mask(column.is_valid()) if column.null_count else 1
    named = [(cells[index], name.strip()) for index, name in enumerate(header) if name.strip()]
    repeats = np.ones(len(filled), dtype=bool)
    for column, name in named:
        if repeats.any():
            repeats &= _mask(pc.equal(column, name))
    first = pc.coalesce(*cells) if cells[0].null_count else cells[0]
    is_note = np.zeros(len(filled), dtype=bool)
    if (alone := filled == 1).any():
        is_note = alone & ~_mask(pc.match_substring_regex(first, r"[\pL\pN]"))
    if len(named) > 1 and (is_phrase := _mask(pc.match_substring(first, " "))).any():
        starts_a_note = _mask(pc.match_substring_regex(first, _NOTE_START))
        is_note |= is_phrase & (alone | ((filled < len(named)) & starts_a_note))
    return {"blank": filled == 0, "repeated_header": repeats, "note": is_note}


def _mask(condition: pa.Array) -> np.ndarray:
    return np.asarray(pc.fill_null(condition, False))
