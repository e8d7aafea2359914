"""Fuzz one parser with atheris, in this process, and keep an input for each finding."""

import argparse
import os
import resource
import signal
import sys
import tempfile
import time
import traceback
from pathlib import Path
from random import Random
from typing import NoReturn

import atheris

SECONDS_AN_INPUT = 10
MEGABYTES = 2048
_BLIND_SHARE = 0.15


class TooSlow(BaseException):
    """Not an Exception, which the product or a library might catch."""


def _stop(*_: object) -> NoReturn:
    raise TooSlow(f"one input took over {SECONDS_AN_INPUT} s of processor time")


class Campaign:
    """Goes on after a finding, and keeps the shortest input for each place that fails."""

    def __init__(self, name: str, seconds: float, folder: Path) -> None:
        from fuzz.target import target_named

        self.name, self.seconds, self.folder = name, seconds, folder
        self.target = target_named(name)
        self.seeds = list(self.target.seeds())
        self.findings: dict[str, int] = {}
        self.executions = self.accepted = 0
        self.slowest = 0.0

    def run_one(self, data: bytes) -> None:
        start = time.process_time()
        if start > self.seconds:
            self.finish()
        self.executions += 1
        signal.setitimer(signal.ITIMER_PROF, SECONDS_AN_INPUT)
        try:
            self.accepted += self.target.check(data)
        except KeyboardInterrupt:
            self.finish()
        except BaseException as error:  # A panic in a Rust library is no Exception either.
            self.keep(data, error)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
        if (used := time.process_time() - start) > self.slowest and self.executions > len(self.seeds) + 1:
            self.slowest = used
            (self.folder / "slowest").write_bytes(data)

    def keep(self, data: bytes, error: BaseException) -> None:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.name != "_stop"]
        last = [frame for frame in frames if {"gatesmith", "fuzz"} & set(Path(frame.filename).parts)][-1]
        kind = f"finding-{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"
        if kind not in self.findings:
            print(f"{self.folder / kind}: {str(error)[:200]!a}", flush=True)
        if len(data) < self.findings.get(kind, sys.maxsize):
            self.findings[kind] = len(data)
            (self.folder / kind).write_bytes(data)

    def mutate(self, data: bytes, longest: int, seed: int) -> bytes:
        from fuzz.mutators import Tools

        def scramble(old: bytes) -> bytes:
            return bytes(atheris.Mutate(old, min(longest, len(old) + 64)))

        chance = Random(seed)
        if self.target.mutator is None or chance.random() < _BLIND_SHARE:
            return scramble(data)
        return self.target.mutator(data, Tools(chance, scramble, self.seeds))[:longest]

    def finish(self) -> NoReturn:
        from fuzz.target import scratch_folder

        print(
            f"{self.name}: {self.executions:,} executions, {self.accepted:,} accepted, "
            f"{time.process_time():.0f} s, slowest {self.slowest:.2f} s, {len(self.findings)} findings",
            flush=True,
        )
        scratch_folder().cleanup()
        # libFuzzer never returns, and would report any other way out as a crash.
        os._exit(1 if self.findings else 0)

    def start(self, seed: int) -> None:
        corpus = self.folder / "corpus"
        corpus.mkdir(parents=True, exist_ok=True)
        for number, data in enumerate(self.seeds):
            (corpus / f"seed-{number}").write_bytes(data)
        words = ("".join(f"\\x{byte:02x}" for byte in word) for word in self.target.words())
        (self.folder / "dictionary").write_text("".join(f'"{word}"\n' for word in words), encoding="ascii")
        flags = {
            "dict": self.folder / "dictionary",
            "artifact_prefix": f"{self.folder}/",
            "max_len": self.target.longest,
            "rss_limit_mb": MEGABYTES,
            # For a hang inside a library, which the timer above cannot interrupt.
            "timeout": 12 * SECONDS_AN_INPUT,
            "seed": seed,
            "verbosity": 0,
        }
        arguments = ["fuzz", str(corpus), *(f"-{flag}={value}" for flag, value in flags.items())]
        atheris.Setup(arguments, self.run_one, custom_mutator=self.mutate)
        atheris.Fuzz()


def main() -> None:
    from fuzz.target import NAMES, target_named

    parser = argparse.ArgumentParser(prog="python -m fuzz", description=__doc__)
    parser.add_argument("target", choices=NAMES)
    parser.add_argument("inputs", nargs="*", type=Path, help="run only these files, to see their tracebacks")
    parser.add_argument("--seconds", type=float, default=60, help="of processor time, start-up included")
    parser.add_argument("--seed", type=int, default=0, help="0 chooses one")
    parser.add_argument("--out", type=Path, default=Path(tempfile.gettempdir()) / "gatesmith-fuzz")
    arguments = parser.parse_args()
    signal.signal(signal.SIGPROF, _stop)
    # Address space, of which threads and libraries reserve much that they never touch.
    resource.setrlimit(resource.RLIMIT_AS, (2 * MEGABYTES * 2**20,) * 2)
    for path in arguments.inputs:
        signal.setitimer(signal.ITIMER_PROF, SECONDS_AN_INPUT)
        print(path, "accepted" if target_named(arguments.target).check(path.read_bytes()) else "refused")
    if not arguments.inputs:
        # Left open for the whole run, as the product imports much of itself late.
        with atheris.instrument_imports(include=["gatesmith"]):
            Campaign(arguments.target, arguments.seconds, arguments.out / arguments.target).start(
                arguments.seed
            )


if __name__ == "__main__":
    main()
