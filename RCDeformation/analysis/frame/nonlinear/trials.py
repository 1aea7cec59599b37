"""The search for the weakest of a combination's variants."""

from collections.abc import Callable, Sequence

from .imperfections import Imperfection
from .runs import Run, Variant

_AS_GOOD = 0.999  # a variant that carries this share of the least factor so far is followed no further


class Trials:
    """The first run is followed to its ending. Each later one only has to show that it carries as much."""

    def __init__(self, first: Run, tick: Callable[[], None]) -> None:
        self.runs, self.weakest, self._tick = [first], first, tick

    def add(self, variants: Sequence[Variant], imperfections: Callable[[Variant], Sequence[Imperfection]]) -> None:
        for variant in variants:
            for imperfection in imperfections(variant):
                if not self.weakest.ending.member:  # lost, or nothing is strained
                    return
                like = self._like(variant)
                if any(run.variant.imperfection is imperfection for run in like):
                    continue
                least = self.weakest.rank
                enough = max(_AS_GOOD * least, min(least, 1.0))
                guide = min(like, key=lambda run: run.rank, default=None)
                run = self.weakest.model.run(variant._replace(imperfection=imperfection), self._tick, enough, guide)
                self.runs.append(run)
                self.weakest = min(self.weakest, run, key=lambda own: own.rank)

    def under(self, variant: Variant, factor: float) -> Run:
        """A run of this variant that goes as far as the factor, unless it ends before."""
        like = self._like(variant)
        for run in like:
            if run.variant.imperfection is variant.imperfection and run.path.factor >= factor:
                return run
        run = self.weakest.model.run(variant, self._tick, factor, like[0] if like else None)
        self.weakest = min(self.weakest, run, key=lambda own: own.rank)
        return run

    def _like(self, variant: Variant) -> list[Run]:
        own = variant.materials, variant.creep
        return [
            r for r in self.runs if (r.variant.materials, r.variant.creep) == own and r.variant.loads is variant.loads
        ]
