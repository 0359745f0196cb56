"""Only the inputs that would now be stored differently are read again."""

import pandas as pd
import pytest

from recuento.errors import InputError

COUNTS = "area_code,date,population\n5001,2018-06-30,10\n"
BIRTHS = "area_code,year,births\n{},2018,1\n"


def test_an_unchanged_input_is_left_as_it_was_stored(folder):
    folder.read("births", census_counts=COUNTS, births=BIRTHS.format("5001"))
    stored = folder.work / "inputs" / "census_counts.parquet"
    written, before = stored.stat().st_mtime_ns, folder.intake.fingerprints
    areas = folder.read("areas", births=BIRTHS.format("7001"))
    assert list(areas["area_code"]) == ["5001", "7001"]
    assert stored.stat().st_mtime_ns == written
    after = folder.intake.fingerprints
    assert {name for name in after if after[name] != before[name]} == {"areas", "births"}
    (folder.path / "births.csv").unlink()
    assert folder.read("births").empty
    assert list(folder.read("areas")["area_code"]) == ["5001"]


def test_an_unchanged_input_is_read_again_when_another_shows_its_lost_zeros(folder):
    assert list(folder.read("census_counts", census_counts=COUNTS)["area_code"]) == ["5001"]
    before = folder.intake.fingerprints["census_counts"]
    counts = folder.read("census_counts", births=BIRTHS.format("05001"))
    assert list(counts["area_code"]) == ["05001"]
    assert folder.intake.fingerprints["census_counts"] != before


def test_an_unchanged_input_is_refused_once_its_area_is_gone(folder):
    folder.read("areas", census_counts=COUNTS, areas="area_code\n5001\n")
    for _ in range(2):
        with pytest.raises(InputError, match=r"census_counts\.csv, row 2"):
            folder.read("areas", areas="area_code\n7001\n")


def test_parts_that_are_read_as_one_keep_their_own_names_and_rows(folder):
    parts = folder.path / "census_persons"
    parts.mkdir()
    for number, ids in enumerate([["a", "b"], ["c", " d "], [7, 8], ["e", "f"]]):
        pd.DataFrame({"person_id": ids, "sex": "F"}).to_parquet(parts / f"{number}.parquet")
    assert "".join(folder.read("census_persons")["person_id"]) == "78abcdef"
    assert list(folder.intake.receipts["census_persons"].rows.values()) == [{"used": 2}] * 4
    pd.DataFrame({"person_id": ["c", "a"], "sex": "F"}).to_parquet(parts / "1.parquet")
    with pytest.raises(InputError, match=r"1\.parquet, row 2.*0\.parquet, row 1"):
        folder.read("census_persons")
