"""Tell a user how to add the libraries of an optional part."""

import sys

from gatesmith.errors import GatesmithError


def missing_extra(extra: str, message: str) -> GatesmithError:
    """The command names this Python and the libraries themselves, so it works however Gatesmith came.

    Gatesmith is in no package index, where its own name would find nothing, or a stranger's package.
    """
    from importlib.metadata import requires

    requirements = (line.partition(";") for line in requires("gatesmith") or [])
    libraries = [f'"{library.strip()}"' for library, _, marker in requirements if f'"{extra}"' in marker]
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    hint = f"Add the extra [{extra}] with: {python} -m pip install {' '.join(libraries)}"
    return GatesmithError(message, hint=hint, code="extra")
