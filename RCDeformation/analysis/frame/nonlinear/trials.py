"""The search for the weakest of a combination's variants."""

from collections.abc import Callable, Sequence

from .imperfections import Imperfection
from .runs import Model, Run, Variant

_AS_GOOD = 0.999  # a variant that carries this share of the least factor so far is followed no further


def guide_among(leaning: Sequence[Run], variant: Variant, model: Model) -> Run | None:
    """Of runs with another lean. Where instability ends one of them, the lean matters too much."""
    if any(run.path.ends_by_instability for run in leaning):
        return None
    alike = (run for run in leaning if run.model is model and run.variant.materials is variant.materials)
    return next((run for run in alike if any(run.variant.creep) == any(variant.creep)), None)


class Trials:
    """The first run is followed to its ending. Each later one only has to show that it carries as much.

    `leaning` are the runs of the same loads with another lean.
    """

    def __init__(self, first: Run, tick: Callable[[], None], leaning: Sequence[Run] = ()) -> None:
        self.runs, self.weakest, self._tick, self._leaning = [first], first, tick, leaning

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
                guide = guide or guide_among(self._leaning, variant, self.weakest.model)
                own = variant._replace(imperfection=imperfection)
                run = self.weakest.model.run(own, self._tick, enough, guide, to_compare=True)
                self.runs.append(run)
                self.weakest = min(self.weakest, run, key=lambda one: one.rank)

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
