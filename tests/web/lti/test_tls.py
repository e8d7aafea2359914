"""Every real platform is reached by HTTPS."""

import ssl
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization

from gatesmith.web.lti import transport
from web.lti.lms import Site, private_pem


def self_signed(host):
    key = serialization.load_pem_private_key(private_pem("first").encode(), None)
    name, now = x509.Name.from_rfc4514_string(f"CN={host}"), datetime.now(UTC)
    draft = x509.CertificateBuilder(
        name, name, key.public_key(), 1, now - timedelta(days=1), now + timedelta(days=1)
    )
    certificate = draft.add_extension(x509.SubjectAlternativeName([x509.DNSName(host)]), False).sign(
        key, hashes.SHA256()
    )
    return private_pem("first") + certificate.public_bytes(serialization.Encoding.PEM).decode()


def test_a_certificate_must_be_trusted_and_name_the_host(tmp_path, monkeypatch):
    (pem := tmp_path / "site.pem").write_text(self_signed("localhost"), encoding="ascii")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(pem)
    with closing(Site(context)) as site:
        with pytest.raises(transport.PlatformError, match="CERTIFICATE_VERIFY_FAILED"):
            transport.exchange(site.url, {})
        monkeypatch.setenv("SSL_CERT_FILE", str(pem))
        with pytest.raises(transport.PlatformError, match="mismatch"):
            transport.exchange(site.url.replace("localhost", "127.0.0.1"), {})
        assert transport.exchange(site.url, {}, b"sent").status == 200
    assert [request.body for request in site.requests] == ["sent"]
