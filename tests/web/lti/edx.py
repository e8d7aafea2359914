"""Open edX's LTI 1.3 platform, from the installed `lti-consumer-xblock`, without the rest of Open edX.

Its protocol modules run unchanged. The package's `__init__` would load the XBlock runtime, so it is skipped,
and its cache and tracing are replaced. So the package may be installed with `--no-deps`.
"""

import sys
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType, SimpleNamespace

_launches = {}


def _remember(launch):
    _launches[launch.hint] = launch
    return launch.hint


def _module(name, **contents):
    sys.modules[name] = ModuleType(name)
    vars(sys.modules[name]).update(contents)


_module("lti_consumer", __path__=list(find_spec("lti_consumer").submodule_search_locations))
_module(
    "lti_consumer.utils",
    cache_lti_1p3_launch_data=_remember,
    get_data_from_cache=_launches.get,
    check_token_claim=None,
)
_module("edx_django_utils.monitoring", function_trace=lambda name: lambda function: function)
_consumer = import_module("lti_consumer.lti_1p3.consumer")
_consumer.settings = SimpleNamespace(PLATFORM_NAME="Test platform")

Consumer = _consumer.LtiAdvantageConsumer
