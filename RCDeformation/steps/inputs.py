"""What the steps are given, and whom they tell of their work."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.saving import require_writable
from ..files.tables.cases import Case
from ..language import tr

Progress = Callable[[float], None]


@dataclass(frozen=True)
class Inputs:
    """The command's FILE and flags. `file` and `frame` are each a path, or else what such a file holds."""

    file: Any
    frame: Any = None
    loads: str | None = None
    mapping: str | None = None
    encoding: str | None = None
    kind: Sequence[str] = ()
    sustained: Sequence[str] = ()
    code: str | None = None
    concrete: str | None = None
    steel: str | None = None
    national: Sequence[str] = ()
    confirm_doubtful: bool = False
    confirm: Sequence[str] = ()
    drop: Sequence[str] = ()

    @classmethod
    def among(cls, options: Any) -> "Inputs":
        return cls(**{one.name: getattr(options, one.name) for one in fields(cls)})

    @property
    def name(self) -> str:
        """For a message."""
        return self.file if isinstance(self.file, str) else "job"

    @property
    def title(self) -> str:
        """For a report."""
        return Path(self.file).stem if isinstance(self.file, str) else "RCDeformation"

    def require_new_files(self, *outputs: str | None) -> None:
        """An output never replaces an input or another output, and is known to be writable before the work."""
        named = (self.file, self.loads, self.mapping, self.frame)
        inputs = [Path(name) for name in named if isinstance(name, str) and Path(name).exists()]
        paths = [path for path in outputs if path is not None]
        for number, path in enumerate(paths):
            require_writable(path)
            if Path(path).exists() and any(one.samefile(path) for one in inputs):
                raise InputError(
                    tr("{path} is an input of this command; choose another name for the output", path=path)
                )
            if Path(path).resolve() in [Path(other).resolve() for other in paths[:number]]:
                raise InputError(tr("{path} is named for two outputs; give each a name of its own", path=path))


class Listener:
    """This one shows nothing."""

    def stage(self, title: str) -> AbstractContextManager[Progress]:
        """Gives a function to call with the share that is done."""
        return nullcontext(lambda _: None)

    def warn(self, notes: Iterable[str]) -> None:
        """Of the whole file. They stay among the listing's notes too."""

    def explain(self, lines: Iterable[str]) -> None:
        """Why the refusal that follows is made."""

    def cases_read(self, cases: Sequence[Case]) -> None:
        """How the cases of the load table were taken."""
