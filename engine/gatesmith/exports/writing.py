"""Write an export and its record out of sight, and put them in place only once both are whole."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, NamedTuple

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.exports import canvas, moodle, qti21
from gatesmith.exports.forms import Form
from gatesmith.exports.plans import Plan
from gatesmith.exports.pools import Pool, draw_pools
from gatesmith.exports.records import RecordWriter, record_path
from gatesmith.papers.paper import Paper
from gatesmith.render.moving import draft_folder, move_all


class Target(NamedTuple):
    """`losses` says in sentences which rules the target cannot keep for a variant."""

    title: str
    suffix: str
    write: Callable[[IO[bytes], Paper, Iterable[Pool]], None]
    losses: Callable[[Form], Iterable[str]]


TARGETS = {
    "moodle": Target("Moodle", ".xml", moodle.write, moodle.losses),
    "qti21": Target("QTI 2.1", ".zip", qti21.write, qti21.losses),
    "canvas": Target("Canvas", ".zip", canvas.write, canvas.losses),
}


@dataclass
class Summary:
    """The size of each question's pool, and for each rule that is not kept, the questions it touches."""

    sizes: Counter[str] = field(default_factory=Counter)
    losses: dict[str, dict[str, None]] = field(default_factory=dict)


def target_named(name: str) -> Target:
    if name not in TARGETS:
        hint = f"{did_you_mean(name, TARGETS)} The formats are {', '.join(TARGETS)}."
        raise GatesmithError(f"There is no format '{name[:40]}'.", hint=hint.strip())
    return TARGETS[name]


def check_destination(path: Path, force: bool) -> None:
    for place in (path,) if path.is_dir() else (path, record_path(path)):
        if place.exists() and not place.is_file():
            raise GatesmithError("This is not a file.", hint="Give -o the name of one.", path=str(place))
        if place.exists() and not force:
            hint = "Choose another name, or add --force to replace the export and its record."
            raise GatesmithError("The file already exists.", hint=hint, path=str(place))


def write_export(
    path: Path,
    name: str,
    plan: Plan,
    size: int,
    force: bool = False,
    progress: Callable[[], None] = lambda: None,
) -> Summary:
    """`name` is one of `TARGETS`. `progress` is called after each question."""
    target, summary = target_named(name), Summary()
    check_destination(path, force)
    with _staged(path, force) as drafts, drafts[0].open("wb") as file, drafts[1].open("wb") as record_file:
        record = RecordWriter(record_file, name, plan.paper)
        source = None

        def noted(pool: Pool) -> Iterator[Form]:
            nonlocal source
            source = plan.questions[pool.item.id].path
            for form in pool.forms:
                record.add(pool.item.id, form)
                summary.sizes[pool.item.question] += 1
                for loss in target.losses(form):
                    summary.losses.setdefault(loss, {})[pool.item.question] = None
                yield form
            progress()

        try:
            target.write(file, plan.paper, (p._replace(forms=noted(p)) for p in draw_pools(plan, size)))
        except GatesmithError as error:
            raise error.locate(source, None) from None
        record.finish()
    return summary


@contextmanager
def _staged(path: Path, force: bool) -> Iterator[tuple[Path, Path]]:
    """Yields drafts of the export and of its record."""
    with draft_folder(path, "export") as draft:
        export, record = draft / "new" / "export", draft / "new" / "record"
        yield export, record
        check_destination(path, force)
        # The export leaves first and arrives last, so that it is never found beside another's record.
        earlier = [(path, draft / "old"), (record_path(path), draft / "old-record")]
        move_all([*(m for m in earlier if m[0].exists()), (record, record_path(path)), (export, path)])
