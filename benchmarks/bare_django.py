"""The baseline of serve_load.py: a Django view with no middleware that writes one row.

It runs on the same server, threads and database as `gatesmith serve`.
"""

import sys
import uuid

from django.conf import settings
from django.http import HttpResponse
from django.urls import path

from gatesmith.web import server
from gatesmith.web.options import Options
from gatesmith.web.startup import set_up_django


def write_one_row(request):
    from gatesmith.web.core.models import RateCounter

    RateCounter.objects.create(key=uuid.uuid4().hex, ends=0, used=len(request.body))
    return HttpResponse("ok")


urlpatterns = [path("", write_one_row, name="home")]


def application():
    set_up_django()
    settings.MIDDLEWARE, settings.ROOT_URLCONF = [], __name__
    return server.application()


if __name__ == "__main__":
    Options(sys.argv[1]).export()
    port = server.free_port("127.0.0.1", 0)
    server.serve(
        "127.0.0.1",
        port,
        int(sys.argv[2]),
        lambda: print(f"http://127.0.0.1:{port}/", flush=True),
        "bare_django:application",
    )
