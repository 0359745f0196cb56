import os

import pytest

from recuento.dbt_bridge.kept import sweep
from recuento.errors import InputError
from recuento.resources import Resources, open_database


def test_a_database_is_held_to_the_settings_and_spills_in_private(tmp_path):
    settings = {"memory_limit_gb": 0.5, "threads": 1, "spill_folder": str(tmp_path)}
    resources = Resources.of(settings, tmp_path / "work")
    with resources.applied(), open_database() as database:
        database.execute(
            "create table large as select range || repeat('x', 6000) from range(100000)"
        )
        assert database.sql("select current_setting('threads')").fetchall() == [(1,)]
        (folder,) = tmp_path.iterdir()
        assert any(folder.iterdir())
        assert folder.stat().st_mode & 0o077 == 0
    assert not any(tmp_path.iterdir())


@pytest.mark.parametrize("folder", ["spill", "/no/such/folder"])
def test_a_spill_folder_must_be_there(tmp_path, folder):
    with pytest.raises(InputError, match="spill_folder"):
        Resources.of({"spill_folder": folder}, tmp_path)


def test_only_the_latest_whole_version_of_a_model_is_kept(tmp_path):
    old, new, cut_short = (tmp_path / f"int_a-{digit * 32}.parquet" for digit in "012")
    on_spark, unused = (tmp_path / f"{name}-{'3' * 32}.parquet" for name in ("int_b", "int_c"))
    for folder in (cut_short, on_spark):
        folder.mkdir()
    for path in (old, new, unused, on_spark / "_SUCCESS", tmp_path / f"tmp_{cut_short.name}"):
        path.touch()
    os.utime(old, (0, 0))
    kept = sweep(tmp_path, {"int_a", "int_b"})
    assert {name: each["fingerprint"][0] for name, each in kept.items()} == {
        "int_a": "1",
        "int_b": "3",
    }
    assert set(tmp_path.iterdir()) == {new, on_spark}
