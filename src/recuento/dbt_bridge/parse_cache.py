"""Shares dbt's parse of the project between output folders. It holds code, and no data."""

import contextlib
import hashlib
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from recuento.project import cache_folder, digest, project_files


@contextlib.contextmanager
def cached_parse(project: Path, target: Path) -> Iterator[None]:
    folder = cache_folder()
    prefix = hashlib.sha256(f"{project} {target.name}".encode()).hexdigest()[:12]
    cached = folder / f"{prefix}-{digest(project_files(project))[:16]}.msgpack"
    own = target / "partial_parse.msgpack"
    own.parent.mkdir(exist_ok=True)
    own.unlink(missing_ok=True)
    # After an edit, dbt starts from the earlier parse and reads only the files that changed.
    with contextlib.suppress(OSError):
        shutil.copyfile(next(folder.glob(f"{prefix}-*"), cached), own)
    try:
        yield
    finally:
        with contextlib.suppress(OSError):
            if own.is_file() and not cached.is_file():
                folder.mkdir(parents=True, exist_ok=True)
                for outdated in folder.glob(f"{prefix}-*"):
                    outdated.unlink()
                with tempfile.NamedTemporaryFile(dir=folder, delete=False) as copy:
                    copy.write(own.read_bytes())
                Path(copy.name).replace(cached)
