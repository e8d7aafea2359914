"""Give each request its number of distinct questions, whenever that can be done at all."""

from collections import deque
from collections.abc import Callable, Container, Sequence


class Matching:
    """Requests are indexes into `candidates`. `holder` says which request has each question."""

    def __init__(self, candidates: Sequence[Sequence[str]]) -> None:
        self.candidates = candidates
        self.holder: dict[str, int] = {}

    def add(
        self, request: int, cost: Callable[[int, str], tuple[float, ...]], barred: Container[str] = ()
    ) -> str | None:
        """Give a request one more question, and return the one newly in use; None if there is no way.

        It takes its cheapest free question. If none is free, a chain of other requests each hand one over
        and take another (an augmenting path), so an earlier choice never blocks a later one.
        No question in `barred` comes into use.
        """
        route = self._reach(request)
        for asker in route:
            free = [name for name in self.candidates[asker] if name not in self.holder and name not in barred]
            if free:
                taken = min(free, key=lambda question: cost(asker, question))
                step: tuple[int, str] | None = asker, taken
                while step:
                    self.holder[step[1]] = step[0]
                    step = route[step[0]]
                return taken
        return None

    def rivals(self, request: int) -> list[int]:
        """The other requests that hold what this one could use, directly or down a chain."""
        return sorted(self._reach(request).keys() - {request})

    def _reach(self, request: int) -> dict[int, tuple[int, str] | None]:
        """Nearest first, each request that could hand over a question: to whom, and which."""
        route: dict[int, tuple[int, str] | None] = {request: None}
        queue = deque([request])
        while queue:
            asker = queue.popleft()
            for question in self.candidates[asker]:
                holder = self.holder.get(question)
                if holder is not None and holder not in route:
                    route[holder] = asker, question
                    queue.append(holder)
        return route
