"""Whatever is written in a known way reads back, and nothing else is read as something wrong."""

import contextlib
import math
import unicodedata
from datetime import date

import duckdb
import jinja2
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT

from recuento.declarations.inputs import Column
from recuento.intake.values import AmbiguousError, ages, dates, numbers
from recuento.sql import literal

DATABASE = duckdb.connect()
MONTHS = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
DAYS = st.dates(date(1901, 1, 1), date(2099, 12, 31))
NOISE = st.text("0123456789 .,-/+%()<[]eEayñT:", max_size=12) | st.text(max_size=8)


def evaluate(expression, cells):
    DATABASE.register("cells", pa.table({"cell": pa.array(cells, pa.string())}))
    return [value for (value,) in DATABASE.execute(f"select {expression} from cells").fetchall()]


@given(
    st.lists(st.integers(-(10**9), 10**9), min_size=1, max_size=4),
    st.integers(0, 3),
    st.sampled_from([",.", ".,", " ,"]),
    st.booleans(),
)
def test_a_column_of_numbers_is_read_rightly_or_called_ambiguous(wholes, places, marks, grouped):
    values = [whole / 10**places for whole in wholes]
    layout = f"{',' * grouped}.{places}f"
    cells = [format(value, layout).translate(str.maketrans(",.", marks)) for value in values]
    evaluate("cell", cells)
    seen = numbers.marks_in_use(DATABASE, "cells", "cell", Column("x", "", "number"))
    with contextlib.suppress(AmbiguousError):
        assert evaluate(numbers.as_number("cell", numbers.decide_mark(seen, seen)), cells) == values
    assert "either" not in seen or places in (0, 3)


@given(st.lists(NOISE, max_size=20), st.sampled_from(["point", "comma"]))
def test_only_text_with_a_digit_is_a_number(cells, mark):
    for cell, value in zip(cells, evaluate(numbers.as_number("cell", mark), cells), strict=True):
        assert value is None or (any(map(str.isdigit, cell)) and not math.isnan(value))


@given(st.lists(DAYS, min_size=1, max_size=5), st.sampled_from(["%d/%m/%Y", "%m-%d-%Y"]))
def test_a_column_of_dates_is_read_rightly_or_called_ambiguous(days, layout):
    labels = [day.strftime(layout) for day in days]
    try:
        style = dates.decide_style(labels, None)
    except AmbiguousError:
        assert all(day.day <= 12 for day in days)
    else:
        assert [dates.parse_date(label, style) for label in labels] == days


@given(DAYS)
def test_spanish_excel_and_partial_dates(day):
    month, style = MONTHS.split()[day.month - 1], dates.DateStyle()
    assert dates.parse_date(f"{day.day} de {month} de {day.year}", style) == day
    serial = (day - date(1899, 12, 30)).days
    assert dates.parse_date(str(serial), dates.DateStyle(serial=True)) == day
    for label in (f"{month} {day.year}", f"{day:%Y-%m}", f"00/{day:%m/%Y}"):
        assert dates.parse_parts(label, style) == (day.year, day.month, 0)


@given(
    st.integers(0, 110),
    st.integers(1, 15),
    st.sampled_from(
        ["{}-{}", "{} a {}", "De {} a {} años", "{:02} \u2013 {:02}", "{} to {} years"]
    ),
    st.sampled_from(["{}", "{}.0", "{}+", "{} y más", "{} AÑOS O MÁS", "{} and over"]),
)
def test_a_written_age_reads_back(lower, width, closed, single):
    assert ages.parse_age(closed.format(lower, lower + width)) == ages.AgeGroup(
        lower, lower + width
    )
    assert ages.parse_age(single.format(lower)) == ages.AgeGroup(lower)


@given(st.lists(NOISE, max_size=30))
def test_any_text_is_a_possible_age_or_date_or_is_refused(labels):
    with contextlib.suppress(AmbiguousError):
        dates.decide_style(labels, None)
    for label in labels:
        with contextlib.suppress(ValueError):
            group = ages.parse_age(label)
            assert group is None or ages.ALL_AGES <= group.lower <= ages.OLDEST_AGE
        with contextlib.suppress(ValueError):
            day = dates.parse_date(label, dates.DateStyle())
            assert day is None or 1800 <= day.year <= 2200


@pytest.fixture(scope="module")
def plain_name():
    """The SQL that standardises every name before it is compared."""
    jinja = jinja2.Environment(extensions=["jinja2.ext.do"])
    jinja.globals["sql_literal"] = literal
    duckdb_macros, macros = (
        jinja.from_string((ROOT / "macros" / path).read_text("utf-8"))
        for path in ("engines/duckdb.sql", "preparation/text.sql")
    )
    names = ("replace_all", "without_accents")
    macros = macros.make_module({n: getattr(duckdb_macros.module, f"default__{n}") for n in names})
    return lambda *names: evaluate(macros.plain_name("cell"), names)


@given(st.lists(st.text("abcnñzáéíóúüABÑÓ", min_size=1, max_size=8), min_size=1, max_size=4))
def test_a_name_is_the_same_however_it_is_typed(plain_name, words):
    name = " ".join(words)
    apart = unicodedata.normalize("NFD", name)
    bare = apart.encode("ascii", "ignore").decode()
    typed = [name, name.upper(), apart, f" {name.replace(' ', ' -  ')}.\t", f"{name[0]}'{name[1:]}"]
    assert plain_name(*typed) == [bare.upper()] * len(typed)


@given(st.lists(st.text(st.characters(min_codepoint=1, max_codepoint=0x17F)), max_size=10))
def test_standardising_a_name_twice_changes_nothing(plain_name, names):
    once = plain_name(*names)
    assert plain_name(*once) == once
    assert all(word.isalpha() for name in once for word in name.split())
