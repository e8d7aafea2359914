"""The figures behind the plots of `check --html`."""

import numpy as np
from msgspec import Struct

from gatesmith.checks.fairness import count_variants
from gatesmith.checks.sweep import Floats, Sweep
from gatesmith.questions.variant import Variant

_BINS = 30
_QUANTILES = (0, 0.25, 0.5, 0.75, 1)


class MistakeSpread(Struct, frozen=True):
    """Quantiles of the mistake's distance from the key, in half-widths of the band, and its share inside."""

    id: str
    distances: list[float]
    inside: float


class KeySpread(Struct, frozen=True):
    """A histogram of a part's key. Its bins are of equal ratio if `is_logarithmic`, else of equal width."""

    step: str
    unit: str
    edges: list[float]
    counts: list[int]
    is_logarithmic: bool
    mistakes: list[MistakeSpread]


class Survey(Struct, frozen=True):
    title: str
    draws: int
    variants_seen: int
    pass_rates: list[tuple[str, float]]
    keys: list[KeySpread]
    samples: list[Variant]


def survey(sweep: Sweep, with_samples: bool) -> Survey:
    question, conditions = sweep.question, sweep.definition.require
    rates = [
        (c.text, sweep.share(truth != 0, sweep.is_draw))
        for c, truth in zip(conditions, sweep.conditions, strict=True)
    ]
    if len(rates) > 1:
        rates.append(("all together", sweep.share(sweep.permitted, sweep.is_draw)))
    has_draws = (sweep.fair & sweep.is_draw).any()
    keys = [_key_spread(sweep, part_id) for part_id in sweep.bands if has_draws]
    kinds = (question.kinds[0], question.kinds[-1]) if with_samples else ()
    samples = [question.variant(seed, kind=kind) for seed, kind in enumerate(kinds, start=1)]
    return Survey(question.title, sweep.draws, count_variants(sweep), rates, keys, samples)


def _key_spread(sweep: Sweep, part_id: str) -> KeySpread:
    bands = sweep.bands[part_id]
    keys = bands.key[sweep.fair & sweep.is_draw]
    least, most = float(keys.min()), float(keys.max())
    is_logarithmic = least > 0 and most > 30 * least
    if np.isclose(least, most, rtol=1e-9, atol=0):
        edges, counts = np.array([least, most]), np.array([len(keys)])
    else:
        edges = (np.geomspace if is_logarithmic else np.linspace)(least, most, _BINS + 1)
        counts = np.histogram(keys, edges)[0]
    mistakes = [
        _mistake_spread(sweep, part_id, mistake_id, landings[part_id])
        for mistake_id, landings in sweep.landings.items()
        if part_id in landings and np.isfinite(landings[part_id][sweep.allowed & sweep.is_draw]).any()
    ]
    return KeySpread(
        bands.answer.step,
        bands.answer.unit.unicode,
        edges.tolist(),
        counts.tolist(),
        is_logarithmic,
        mistakes,
    )


def _mistake_spread(sweep: Sweep, part_id: str, mistake_id: str, values: Floats) -> MistakeSpread:
    bands = sweep.bands[part_id]
    met = sweep.allowed & sweep.is_draw & np.isfinite(values)
    low, high = bands.ranges[0]
    # An exact key has no width, so distances from it are counted in per cent.
    half_width = np.where(high > low, (high - low) / 2, np.maximum(np.abs(bands.key) / 100, 1e-12))
    distances = np.quantile(((values - (low + high) / 2) / half_width)[met], _QUANTILES)
    return MistakeSpread(mistake_id, distances.tolist(), sweep.share(bands.cover(values), met))
