"""What a folder run has done, so that the next one can skip it."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path

from ocrfix.formats.atomic import atomic_file

NAME = ".ocrfix-journal"
HEADER = b'{"format_version": 1}\n'


@dataclass(frozen=True)
class JournalEntry:
    target: str
    settings: str  # digests: of the model and options, of the input, and of the output
    source: str
    output: str
    changes: str


class Journal:
    """JSON Lines, appended to after each file. It is a cache: whatever is missing or torn is done again."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._path = folder / NAME
        self._file = self._path.open("a+b")
        self._offsets: dict[str, int] = {}
        self._file.seek(0)
        end = len(HEADER) if self._file.readline() == HEADER else 0
        for line in self._file if end else ():
            if not (entry := _parse(line)):
                break
            self._offsets[entry.target] = end
            end += len(line)
        self._file.truncate(end)
        self._file.write(b"" if end else HEADER)

    def get(self, target: str) -> JournalEntry | None:
        return _parse(self._line(target)) if target in self._offsets else None

    def _line(self, target: str) -> bytes:
        self._file.seek(self._offsets[target])
        return self._file.readline()

    def add(self, entry: JournalEntry) -> None:
        self._offsets[entry.target] = self._file.seek(0, 2)
        self._file.write(json.dumps(asdict(entry)).encode() + b"\n")
        self._file.flush()

    def close(self) -> None:
        """Leave each file's last entry, in order, so that equal runs leave equal folders."""
        with atomic_file(self._path) as tidy, self._file:
            tidy.write(HEADER)
            tidy.writelines(map(self._line, sorted(self._offsets)))


def _parse(line: bytes) -> JournalEntry | None:
    try:
        return JournalEntry(**json.loads(line)) if line.endswith(b"\n") else None
    except (ValueError, TypeError):
        return None
