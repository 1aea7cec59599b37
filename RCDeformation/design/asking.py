"""A search is a generator: it yields a question, and is sent the answers.

So the trials of many members are solved together, and a progress bar can move between them.
"""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

Found = TypeVar("Found")
QUICK, SKETCHES, TRIALS, PROOFS, ALIKE, AMOUNTS = range(6)
_STEPS_BETWEEN_PAUSES = 20


class Question(NamedTuple):
    """`answer` gives one answer for each item. The lowest rank is put first, so that later questions gather."""

    answer: Callable[[Sequence[Any]], Sequence[Any]]
    items: Sequence[Any]
    rank: int = TRIALS
    at_once: int = 400


Search = Generator[Question, Sequence[Any], Found]
_PAUSE = Question(list, (), QUICK)


def together(searches: Iterable[Search[Found]]) -> Search[list[Found]]:
    running = list(searches)
    found: list[Any] = [None] * len(running)
    answers: dict[int, Any] = dict.fromkeys(range(len(running)))
    waiting: dict[int, Question] = {}
    while True:
        for count, (number, answer) in enumerate(answers.items(), 1):
            try:
                fault = isinstance(answer, list) and next((x for x in answer if isinstance(x, Exception)), None)
                waiting[number] = running[number].throw(fault) if fault else running[number].send(answer)
            except StopIteration as end:
                found[number] = end.value
            if count % _STEPS_BETWEEN_PAUSES == 0:
                yield _PAUSE
        if not waiting:
            return found
        first = min(waiting.values(), key=lambda question: question.rank)
        alike = [n for n, question in waiting.items() if (question.answer, question.rank) == (first.answer, first.rank)]
        given = iter((yield first._replace(items=[item for n in alike for item in waiting[n].items])))
        answers = {number: [next(given) for _ in waiting.pop(number).items] for number in alike}


def answered(searches: Iterable[Search[Found]], found: list[Found]) -> Iterator[int]:
    """Runs the searches to their ends, and yields how many slow questions have been answered."""
    search, slow = together(searches), 0
    answers: Any = None
    while True:
        try:
            question = search.send(answers)
        except StopIteration as end:
            found += end.value
            return
        answers = []
        for start in range(0, len(question.items), question.at_once):
            answers += _spared(question.answer, question.items[start : start + question.at_once])
            yield slow
        slow += question.rank > QUICK
        yield slow


def _spared(answer: Callable[[Sequence[Any]], Sequence[Any]], items: Sequence[Any]) -> list[Any]:
    """Halves the batch around an unforeseen fault, which is then raised in the search that asked."""
    try:
        return list(answer(items))
    except Exception as error:
        half = len(items) // 2
        return _spared(answer, items[:half]) + _spared(answer, items[half:]) if half else [error]
