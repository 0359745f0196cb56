"""One results folder, through a series of runs that are killed or run out of room."""

import json
import os
import shutil
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest
from support import run_recuento, write_inputs

from recuento.errors import InputError
from recuento.publish.release import OutputFolder

CELLS = "post_stratum,census_count,survey_count,matched_count\nall,900,100,90\n"
DECISIONS = "person_id,other_person_id,decision\n"


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in files
        if not path.is_relative_to(folder / "restricted" / "work")
    }


@pytest.mark.skipif(os.name != "posix", reason="needs signals and resource limits")
def test_results_outlive_every_fault_and_the_next_run_is_up_to_date(tmp_path):
    out = tmp_path / "out"
    folder = write_inputs(tmp_path / "inputs", coverage_cells=CELLS, review_decisions=DECISIONS)
    publish(out, "old")
    results, inputs = contents(out), contents(folder)
    for fault, trigger in [
        ("fill", "work/scratch"),
        ("kill", "ledger.tmp"),
        ("kill", "target/run/recuento/models"),
        ("fill", "draft/parquet"),
        ("kill", "draft/report.html"),
    ]:
        command = [sys.executable, Path(__file__).with_name("unlucky.py"), fault, trigger]
        ended = subprocess.run(
            [*command, "run", folder, "--out", out], capture_output=True, text=True
        )
        assert ended.returncode == {"kill": -signal.SIGKILL, "fill": 1}[fault], ended.stderr
        assert fault == "kill" or "no room left to write" in ended.stderr, ended.stderr
        assert "Traceback" not in ended.stderr
        assert (contents(out), contents(folder)) == (results, inputs), (fault, trigger)

    # The last run built every table, for 900 people and intervals of 95%.
    changed = {"coverage_cells": CELLS.replace("900", "990")}
    after = run_recuento(tmp_path, {"confidence_level": 0.5}, **changed)
    total = after.table("coverage_indicators").iloc[0]
    assert total["population"] == pytest.approx(1100, abs=1)
    assert total["upper"] - total["lower"] < 2 * total["standard_error"]
    listed = json.loads((out / "run.json").read_text())["files"]
    assert {*listed, "run.json"} == set(contents(out))
    assert b"old" not in contents(out).values()
    assert (folder / "review_decisions.csv").read_text() == DECISIONS


NAMES = ("recuento.duckdb", "parquet/a.parquet", "restricted/b.parquet")


def publish(folder, version, inputs=()):
    output = OutputFolder(folder)
    with output.claimed():
        output.protect(inputs)
        with output.new_release() as release:
            for name in (*NAMES, f"{version}/only"):
                (release / name).parent.mkdir(exist_ok=True)
                (release / name).write_text(version)


def at_move(monkeypatch, number, action):
    replace, moves = Path.replace, iter(range(1000))

    def moving(source, target):
        if next(moves) == number:
            action()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", moving)


@pytest.mark.parametrize("move", range(9))
def test_a_swap_that_dies_leaves_no_database_beside_a_part(tmp_path, monkeypatch, move):
    publish(tmp_path, "old")
    at_move(monkeypatch, move, sys.exit)
    with pytest.raises(SystemExit):
        publish(tmp_path, "new")
    left = contents(tmp_path)
    assert len(set(left.values())) <= 1 and ("recuento.duckdb" not in left or len(left) == 4)
    with OutputFolder(tmp_path).claimed():
        assert contents(tmp_path) == dict.fromkeys([*NAMES, "new/only"], b"new")
    assert not (tmp_path / "old").exists()


def test_a_file_that_will_not_move_leaves_the_old_results_whole(tmp_path, monkeypatch):
    def refuse():
        raise PermissionError

    publish(tmp_path, "old")
    before = contents(tmp_path)
    at_move(monkeypatch, 2, refuse)
    with pytest.raises(PermissionError):
        publish(tmp_path, "new")
    assert contents(tmp_path) == before


def test_ctrl_c_waits_for_the_end_of_a_swap(tmp_path, monkeypatch):
    publish(tmp_path, "old")
    at_move(monkeypatch, 2, lambda: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        publish(tmp_path, "new")
    assert list(contents(tmp_path).values()) == [b"new"] * 4


def test_a_tools_journal_goes_with_its_database_and_restricted_files_are_private(tmp_path):
    publish(tmp_path, "old")
    (tmp_path / "recuento.duckdb.wal").write_text("old")
    publish(tmp_path, "new")
    assert set(contents(tmp_path).values()) == {b"new"}
    assert stat.S_IMODE((tmp_path / "restricted" / "b.parquet").stat().st_mode) == 0o600


@pytest.mark.parametrize("name", ["old/only", "new/only"])
def test_a_run_never_replaces_its_own_input(tmp_path, name):
    publish(tmp_path, "old")
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(InputError, match="is an input, and the results would replace it"):
        publish(tmp_path, "new", [tmp_path / name])
    assert contents(tmp_path) == before


def test_old_results_go_even_if_the_restricted_folder_was_deleted(tmp_path):
    out = tmp_path / "out"
    publish(out, "old")
    shutil.rmtree(out / "restricted")
    (tmp_path / "mine").touch()
    (out / "run.json").write_text('{"files": ["old/only", "../mine"]}')
    publish(out, "new")
    assert set(contents(out).values()) == {b"new"} and (tmp_path / "mine").exists()
