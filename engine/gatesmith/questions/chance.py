"""Random choices that are the same on every machine and in every release.

Each is a hash of the seed, the question's id and what is being chosen, so no choice disturbs another.
Changing anything here changes every stored seed's numbers.
"""

from collections.abc import Iterable
from hashlib import blake2b

Seed = int | str


class Chance:
    __slots__ = ("_prefix",)

    def __init__(self, seed: Seed, question_id: str) -> None:
        self._prefix = blake2b(f"{seed}\x1f{question_id}\x1f".encode("utf-8", "surrogatepass"), digest_size=8)

    def below(self, count: int, name: str, attempt: int = 0) -> int:
        hasher = self._prefix.copy()
        hasher.update(f"{name}\x1f{attempt}".encode())
        return int.from_bytes(hasher.digest()) % count

    def uniform(self, name: str, attempt: int = 0) -> float:
        return self.below(2**53, name, attempt) / 2**53

    def shuffled(self, ids: Iterable[str], name: str) -> list[str]:
        return sorted(ids, key=lambda item: self.below(2**64, f"{name}\x1f{item}"))


def fresh_seed() -> int:
    """A random seed that is short enough to type."""
    from secrets import randbelow

    return randbelow(10**9)
