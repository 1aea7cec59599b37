"""The task panel. Each module of `inputs` and `results` that has a `TAB` is one of its tabs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Tab:
    """`make` takes the Session, and gives the tab's widget. A tall tab of results folds the inputs away."""

    order: int
    title: Callable[[], str]
    make: Callable[[Any], Any]
    is_tall: bool = False
