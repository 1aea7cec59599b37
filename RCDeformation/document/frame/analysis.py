"""A document's frame, analysed; and the fingerprint that says whether that analysis still holds."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

from ...analysis.frame.members import FrameMembers
from ...analysis.frame.results import FrameResult
from ...analysis.frame.run import analyse_frame
from ...codes import DEFAULT_CODE
from ...errors import InputError
from ...files.job_frame import read_frame
from ...files.model_frame import frame_from_solids
from ...language import current_language, tr
from ...recognition.frame.result import ModelFrame, Use
from .. import saved_results, stored
from ..background import followed
from ..entry import job_entry, measure_with
from ..geometry import Measured
from ..model.frame_solids import frame_solids
from ..model.member_list import list_members
from ..reading import Reading, fault_text
from ..subjects import Subject, key_of
from .records import frame_materials, frame_record
from .settings import Settings
from .signature import model_signature

Progress = Callable[[float], None]
# Of a member's inputs, those that an elastic analysis depends on.
_FRAME_INPUTS = ("code", "national", "concrete", "axis", "flip", "roll", "kind", "length", "hinges", "faces", "weight")


@dataclass
class Analysis:
    """It holds names and no objects, so it may outlive them. `names` has each member's name in the frame, by key."""

    model: ModelFrame
    result: FrameResult
    code: str
    names: dict[str, str]
    made_from: str
    unstored: dict[str, dict[str, Any]]  # the inputs of those members that had no stored object

    @cached_property
    def uses(self) -> dict[str, Use]:
        return {use.key: use for use in self.model.account}

    @cached_property
    def members(self) -> FrameMembers:
        return FrameMembers(self.result)

    def prepare_members(self) -> None:
        with suppress(Exception):  # a fault is left for each member to report
            self.members.prepare()


_latest: dict[str, Analysis] = {}  # by the document's name: the model changes far less often than it is read


def forget(document_name: str) -> None:
    _latest.pop(document_name, None)


class _Concrete(Reading):
    """Without bars and loads, so that the analysis depends on nothing that its fingerprint leaves out."""

    def entry(self, subject: Subject) -> tuple[Measured | None, dict[str, Any] | str]:
        if subject.refusal or subject.host is None:
            return None, subject.refusal or ""
        try:
            measured = measure_with(subject.host, None, subject.inputs)
            return measured, job_entry(subject.label, subject.inputs, measured)
        except Exception as error:
            return None, fault_text(error)


class FrameReading:
    """Valid until the document changes. `defaults` serve where neither a member nor the frame has materials.

    A `trial` is a kind of analysis in place of the document's own. Its answer is never kept for the document.
    """

    def __init__(self, reading: Reading, defaults: Mapping[str, Any] | None = None, trial: str = "") -> None:
        self._reading, self._doc, self._trial = reading, reading.doc, trial
        self._defaults = {**(defaults or {}), **frame_materials(self._doc)}
        self._signature: str | None = None
        self._fingerprint: str | None = None
        self._answer: Analysis | InputError | None = None
        self._assumed: dict[str, dict[str, Any]] = {}
        self._stored: dict[str, dict[str, Any]] = {}
        try:
            self.is_nonlinear = frame_record(self._doc).inputs.get("analysis") == "nonlinear"
        except InputError:  # the analysis reports it
            self.is_nonlinear = False
        self._takes_bars = trial == "nonlinear" if trial else self.is_nonlinear
        for obj in reversed(stored.stored_members(self._doc)):
            try:
                self._stored[key_of(obj)] = self._relevant(stored.read_inputs(obj))
            except InputError:
                self._stored[key_of(obj)] = {"damaged": True}

    def _relevant(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        every = self._defaults | dict(inputs)
        return deepcopy({key: value for key, value in every.items() if key in _FRAME_INPUTS or self._takes_bars})

    def assume(self, subjects: Iterable[Subject]) -> None:
        """Takes these members as they will be stored: their concrete and their axes change the frame's forces."""
        for subject in subjects:
            if subject.host is not None and not subject.refusal:
                key, inputs = subject.host.key, self._relevant(subject.inputs)
                if inputs != self._assumed.get(key, self._stored.get(key)):
                    if key in self._assumed or self.known is None or self.known.unstored.get(key) != inputs:
                        self._answer = None
                    self._assumed[key], self._fingerprint = inputs, None

    def gather(self) -> Iterator[None]:
        """Looks at the solids in steps, for a caller that must stay responsive."""
        if self._signature is None:
            parts = []
            for part in model_signature(self._doc, self._reading.bars if self._takes_bars else None):
                parts.append(part)
                yield
            self._signature = saved_results.fingerprint(self._defaults, parts)

    def _hash(self, unstored: Mapping[str, Mapping[str, Any]]) -> str:
        for _ in self.gather():
            pass
        return saved_results.fingerprint(self._signature, {**unstored, **self._stored, **self._assumed})

    @property
    def fingerprint(self) -> str:
        """Of all that the frame's forces depend on."""
        self._fingerprint = self._fingerprint or self._hash({})
        return self._fingerprint

    def holds(self, analysis: Analysis) -> bool:
        return analysis.made_from == self._hash(analysis.unstored) + current_language()

    def analysis(self, progress: Progress = lambda _: None) -> Analysis:
        """Raises InputError if the frame cannot be read. It is solved only if the last analysis no longer holds."""
        if self._answer is None:
            try:
                self._answer = self._analysed(progress)
                if not self._trial:
                    _latest[self._doc.Name] = self._answer
            except InputError as error:
                self._answer = error
            except Exception as error:  # each member must report it, and none may keep a pass
                cause = f"{type(error).__name__}: {error}"
                self._answer = InputError(tr("The analysis broke down ({cause}); please report this.", cause=cause))
        if isinstance(self._answer, InputError):
            raise InputError(str(self._answer))
        return self._answer

    @property
    def known(self) -> Analysis | None:
        """The analysis, if it has been asked for."""
        return self._answer if isinstance(self._answer, Analysis) else None

    def has_member(self, key: str) -> bool:
        return self.known is not None and self.known.names.get(key) in self.known.model.members

    def by_the_code(self, progress: Progress) -> Analysis:
        """Under the code's combinations, whatever the user's own are."""
        is_same = "combinations" not in frame_record(self._doc).inputs
        return self.analysis(progress) if is_same else self._analysed(progress, own_combinations=False)

    def _analysed(self, progress: Progress, own_combinations: bool = True) -> Analysis:
        for _ in chain(self._reading.gather_bars(), self.gather()):
            progress(0.0)
        member_list = list_members(self._doc, self._defaults, lambda share: progress(0.2 * share))
        subjects = member_list.subjects
        if not subjects:
            raise InputError(
                tr("No column or beam was found. Press “Add or drop members” to see what was left out, and why.")
            )
        for key, subject in subjects.items():
            subject.inputs = self._assumed.get(key) or self._relevant(subject.inputs)
        unstored = {key: subject.inputs for key, subject in subjects.items() if key not in self._stored}
        made_from, known = "" if self._trial else self._hash(unstored) + current_language(), _latest.get(self._doc.Name)
        names = {key: subject.label for key, subject in subjects.items()}
        if own_combinations and known and (known.made_from, known.names) == (made_from, names):
            known.unstored = unstored
            return known
        reading = self._reading if self._takes_bars else _Concrete(self._doc)
        concrete, code = self._defaults.get("concrete"), self._defaults.get("code", DEFAULT_CODE)
        solids, members = frame_solids(reading, member_list, lambda share: progress(0.2 + 0.2 * share))
        settings = Settings(self._doc, solids)
        if self._trial:
            settings.data["analysis"] = self._trial
        if not own_combinations:
            settings.data.pop("combinations", None)
        for entry in members.values() if concrete else ():
            entry.setdefault("concrete", concrete)
        model = followed(lambda _: frame_from_solids(solids, members, settings.data, concrete), lambda _: progress(0.4))
        model.frame = settings.completed(model.frame, model)
        progress(0.5)

        def solved(report: Progress) -> FrameResult:
            return analyse_frame(
                read_frame(model.frame, model.members, code, InputError), for_checks=True, progress=report
            )

        result = followed(solved, lambda share: progress(0.5 + 0.5 * share))
        return Analysis(model, result, code, names, made_from, unstored)
