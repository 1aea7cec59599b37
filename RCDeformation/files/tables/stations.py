"""The rows of one member and case, to one load of the job format."""

import math
from itertools import pairwise
from typing import Any

from ...errors import InputError
from ...language import tr
from ..job_loads import MOST_STATIONS
from .headers import DIAGRAMS, FORCES, MAIN_FORCES, SUSTAINED
from .records import Records

RELATIVE = "x/L"


class LoadBuilder:
    """Also collects the rows that were repeats, and those where an empty force was taken as 0."""

    def __init__(self, records: Records) -> None:
        self.records = records
        # None for an empty cell, so that lists compare and count in one call.
        self.values: dict[str, list[Any]] = {
            role: [None if value != value else value for value in column.tolist()]
            if math.isnan(column.sum())
            else column.tolist()
            for role, column in records.numbers.items()
        }
        self.forces = [role for role in FORCES if role in self.values]
        self.repeats: list[int] = []
        self.gaps: list[int] = []

    def load(self, rows: list[int], sections: float) -> dict[str, Any]:
        """sections is the member's greatest section number."""
        key, stations = self._stations(rows, sections)
        if len(rows) > 1 and not all(first < second for first, second in pairwise(stations)):
            rows, stations = self._ordered(rows, stations, bool(key))
        if len(rows) > MOST_STATIONS:
            raise self._refusal(tr("a case has more than {most} stations", most=MOST_STATIONS), rows[-1])
        load: dict[str, Any] = {key: stations} if len(rows) > 1 else {}
        for role in self.forces:
            if role in DIAGRAMS:
                value = self._diagram(role, rows)
                if value is None and role in MAIN_FORCES:
                    self.gaps.append(rows[0])
                elif value is not None:
                    load[role] = value
            elif role in SUSTAINED:
                if (value := self._diagram(role, rows)) is not None:
                    load.setdefault("sustained", {})[SUSTAINED[role]] = value
            elif (value := self._single(role, rows)) is not None:
                load[role] = value
        if "sustained" in self.values and (share := self._single("sustained", rows)) is not None:
            if "sustained" in load:
                raise self._refusal(tr("give a sustained share or sustained forces, not both"), rows[0])
            if not 0 <= share <= 1:
                raise self._refusal(tr("a share lies between 0 and 1, or is written with %"), rows[0], "sustained")
            load["sustained"] = share
        return load

    def _stations(self, rows: list[int], sections: float) -> tuple[str, list[float]]:
        for role in ("x", RELATIVE, "section"):
            stations = [self.values[role][row] for row in rows] if role in self.values else []
            if stations.count(None) == len(stations):
                continue
            if None in stations:
                raise self._refusal(tr("the station is missing"), rows[stations.index(None)], role)
            if role == "section":
                if any(number < 1 or number % 1 for number in stations):
                    raise self._refusal(tr("sections are numbered 1, 2, 3 and so on"), rows[0], role)
                return RELATIVE, [(number - 1) / max(sections - 1, 1) for number in stations]
            if role == RELATIVE and not 0 <= min(stations) <= max(stations) <= 1:
                raise self._refusal(tr("a share lies between 0 and 1, or is written with %"), rows[0], role)
            return role, stations
        return "", [0.0] * len(rows)

    def _ordered(self, rows: list[int], stations: list[float], located: bool) -> tuple[list[int], list[float]]:
        """In rising order. Two neighbouring rows at one station are a jump; any other clash is refused."""
        if stations[0] > stations[-1]:
            rows, stations = rows[::-1], stations[::-1]
        jumps = located and len(set(stations)) > 1
        at_station: dict[float, list[int]] = {}
        for position, (row, station) in enumerate(zip(rows, stations, strict=True)):
            earlier = at_station.setdefault(station, [])
            is_jump = jumps and position > 0 and stations[position - 1] == station
            if any(all(column[row] == column[other] for column in self.values.values()) for other in earlier):
                self.repeats += [] if is_jump else [row]
            elif earlier and (len(earlier) > 1 or not is_jump):
                cause = tr(
                    "row {other} gives other forces for the same member, case and station; "
                    "rename the case, or give each row its own x",
                    other=self.records.rows[earlier[0]] + 1,
                )
                raise self._refusal(cause, row)
            else:
                earlier.append(row)
        pairs = [(row, station) for station in sorted(at_station) for row in at_station[station]]
        return [row for row, _ in pairs], [station for _, station in pairs]

    def _diagram(self, role: str, rows: list[int]) -> Any:
        column = self.values[role]
        values = [column[row] for row in rows]
        if values.count(values[0]) == len(values):
            return values[0]
        if None in values:
            cause = tr("the cell is empty, though other stations of this case have a value; fill it in")
            raise self._refusal(cause, rows[values.index(None)], role)
        return values

    def _single(self, role: str, rows: list[int]) -> float | None:
        values = {self.values[role][row] for row in rows} - {None}
        if len(values) > 1:
            raise self._refusal(tr("the rows of one case must agree in this column"), rows[0], role)
        return values.pop() if values else None

    def _refusal(self, cause: str, row: int, role: str = "") -> InputError:
        return self.records.grid.refusal(cause, self.records.rows[row], role)
