"""The files under /static/, from memory and compressed. A class that starts together asks for thousands."""

import gzip
from collections.abc import Iterable
from functools import cache
from hashlib import sha256
from pathlib import Path
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

# Not by `mimetypes`, which on Windows believes the registry.
_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
    "": "text/plain; charset=utf-8",
}
_HEADERS = (
    ("Cache-Control", "max-age=60, public"),
    ("Vary", "Accept-Encoding"),
    ("X-Content-Type-Options", "nosniff"),
    # A plugin's page may use KaTeX's fonts.
    ("Access-Control-Allow-Origin", "*"),
)


def with_static_files(application: WSGIApplication, prefix: str, folder: Path) -> WSGIApplication:
    """Only the files that are there at the start are served, so no request can name another."""
    paths = {
        prefix + path.relative_to(folder).as_posix(): path
        for path in folder.rglob("*")
        if path.is_file() and path.suffix in _TYPES
    }

    def respond(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path, method = paths.get(environ["PATH_INFO"]), environ["REQUEST_METHOD"]
        if path is None or method not in ("GET", "HEAD"):
            return application(environ, start_response)
        is_packed = path.suffix != ".woff2" and "gzip" in environ.get("HTTP_ACCEPT_ENCODING", "")
        content, tag = _read(path, is_packed)
        headers = [*_HEADERS, ("ETag", tag)]
        if tag in environ.get("HTTP_IF_NONE_MATCH", ""):
            start_response("304 Not Modified", headers)
            return []
        headers += [("Content-Type", _TYPES[path.suffix]), ("Content-Length", str(len(content)))]
        start_response("200 OK", headers + [("Content-Encoding", "gzip")] * is_packed)
        return [content] if method == "GET" else []

    return respond


@cache
def _read(path: Path, is_packed: bool) -> tuple[bytes, str]:
    content = gzip.compress(path.read_bytes(), mtime=0) if is_packed else path.read_bytes()
    return content, f'"{sha256(content).hexdigest()[:20]}"'
