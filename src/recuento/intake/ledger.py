"""What each stored input was made from, so that only those that changed are read again."""

import hashlib
import json
from dataclasses import asdict, dataclass
from pathlib import Path

from recuento.declarations.inputs import declaration_files
from recuento.intake.formats.features import with_companions
from recuento.intake.settings_file import Configuration
from recuento.intake.store import Receipt
from recuento.project import PACKAGE, digest


@dataclass(frozen=True)
class Entry:
    origin: str  # The state of its files, and of the settings and code that read them.
    area_labels: list[list[str]]  # As written, for each column of areas.
    area_reading: str  # What those labels were taken to mean, which other inputs can change.
    receipt: Receipt | None  # None for an input that is absent.

    @property
    def fingerprint(self) -> str:
        return _hashed([self.origin, self.area_reading])


class Ledger:
    def __init__(self, stored: Path) -> None:
        self._path = stored / "ledger.json"
        saved = json.loads(self._path.read_bytes()) if self._path.is_file() else {}
        self.entries = {
            name: Entry(**fields | {"receipt": fields["receipt"] and Receipt(**fields["receipt"])})
            for name, fields in saved.items()
            if (stored / f"{name}.parquet").is_file()
        }

    def save(self, entries: dict[str, Entry]) -> None:
        self.entries = entries
        unfinished = self._path.with_suffix(".tmp")
        unfinished.write_text(json.dumps({name: asdict(each) for name, each in entries.items()}))
        unfinished.replace(self._path)


def origins(
    project: Path, folder: Path, files: dict[str, list[Path]], configuration: Configuration
) -> dict[str, str]:
    """Fingerprint what each input's reading depends on, apart from the codes of areas."""
    reading = [
        configuration.values[name]
        for name, setting in configuration.declared.items()
        if setting.group == "intake"
    ]
    reader = [path for path in (PACKAGE / "intake").rglob("*") if path.suffix in (".py", ".sql")]
    shared = [folder, reading, digest([*reader, *declaration_files(project)])]
    return {
        name: _hashed([shared, configuration.mappings.get(name), _states(parts)])
        for name, parts in files.items()
    }


def _states(parts: list[Path]) -> list[tuple[str, int, int, int]]:
    return [
        (str(path), state.st_size, state.st_mtime_ns, state.st_ctime_ns)
        for part in parts
        for path in with_companions(part)
        if (state := path.stat())
    ]


def _hashed(values: list[object]) -> str:
    return hashlib.sha256(repr(values).encode()).hexdigest()
