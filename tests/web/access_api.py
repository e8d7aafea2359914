from web.access import EVERYONE, NOBODY, Rule


def rules(world):
    """A session is no API key, so no role gets in."""
    plain = ("questions", "draw_variant", "grade", "grade_batch", "grade_key", "draw_paper")
    by_token = ("variant", "solution", "paper", "grade_paper")
    return (
        {"api:docs": Rule(EVERYONE), "api:openapi": Rule(EVERYONE)}
        | {f"api:{name}": Rule(NOBODY) for name in plain}
        | {f"api:{name}": Rule(NOBODY, ["0" * 32]) for name in by_token}
    )
