"""The tool's own key, which all copies of the server share."""

import time
from functools import lru_cache
from hashlib import sha256
from secrets import token_urlsafe
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from gatesmith.web.core.secrets import shared_secret

ALGORITHM = "RS256"
_LIFE_SECONDS = 300
# Some platforms refuse a token from even a second in their future.
_BACKDATED_SECONDS = 30


def signed(claims: dict[str, Any]) -> str:
    now = int(time.time())
    times = {"iat": now - _BACKDATED_SECONDS, "exp": now + _LIFE_SECONDS, "jti": token_urlsafe(18)}
    return jwt.encode(claims | times, _private_key(), ALGORITHM, {"kid": _key_id()})


def public_pem() -> str:
    layout = serialization.PublicFormat.SubjectPublicKeyInfo
    return _private_key().public_key().public_bytes(serialization.Encoding.PEM, layout).decode()


def public_jwk() -> dict[str, str]:
    key = RSAAlgorithm.to_jwk(_private_key().public_key(), as_dict=True)
    return {"kty": "RSA", "n": key["n"], "e": key["e"], "kid": _key_id(), "alg": ALGORITHM, "use": "sig"}


def _key_id() -> str:
    return sha256(public_pem().encode()).hexdigest()[:24]


def _private_key() -> rsa.RSAPrivateKey:
    return _loaded(shared_secret("lti", _new_pem))


@lru_cache(maxsize=1)
def _loaded(pem: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(pem.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    return key


def _new_pem() -> str:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    layout = serialization.PrivateFormat.PKCS8
    return key.private_bytes(serialization.Encoding.PEM, layout, serialization.NoEncryption()).decode()
