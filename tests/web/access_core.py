from web.access import EVERYONE, SIGNED_IN, Rule


def rules(world):
    return {
        "home": Rule(SIGNED_IN),
        "health": Rule(EVERYONE),
        "accounts:sign-in": Rule(EVERYONE),
        "accounts:sign-up": Rule(EVERYONE),
        "accounts:sign-out": Rule(EVERYONE),
        "accounts:recover": Rule(EVERYONE),
        "accounts:password": Rule(SIGNED_IN),
    }
