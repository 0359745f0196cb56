"""The Parquet files of `kept` models, which outlive a run. See macros/run/kept.sql."""

import re
import shutil
from collections.abc import Collection
from pathlib import Path

KEPT = "kept"
_NAME = re.compile(r"(?!tmp_)(?P<model>\w+)-(?P<fingerprint>[0-9a-f]{32})\.parquet")
# DuckDB writes a file under another name until it is whole. Spark writes a folder, and this last.
_WHOLE = "_SUCCESS"


def sweep(folder: Path, models: Collection[str] | None = None) -> dict[str, dict[str, str]]:
    """Keep only each model's latest whole version, or only those of `models`, and list them."""
    folder.mkdir(exist_ok=True)
    latest: dict[str, dict[str, str]] = {}
    for path in sorted(folder.iterdir(), key=lambda path: path.stat().st_mtime_ns, reverse=True):
        name = _NAME.fullmatch(path.name)
        is_whole = path.is_file() or (path / _WHOLE).exists()
        is_wanted = (
            name and name["model"] not in latest and (models is None or name["model"] in models)
        )
        if name and is_whole and is_wanted:
            files = path if path.is_file() else path / "*.parquet"
            latest[name["model"]] = {
                "fingerprint": name["fingerprint"],
                "path": str(path),
                "files": str(files),
            }
        elif path.is_file():
            path.unlink()
        else:
            (path / _WHOLE).unlink(missing_ok=True)
            shutil.rmtree(path)
    return latest
