from django.urls import URLPattern, path

from gatesmith.web.api.reference import openapi, reference
from gatesmith.web.api.routes import api

app_name = "api"
urlpatterns = [
    *(
        path(f"v1/{route.pattern}", route.callback, name=route.name)
        for route in api.urls[0]
        if isinstance(route, URLPattern) and route.name != "api-root"
    ),
    path("v1/docs", reference, name="docs"),
    path("v1/openapi.json", openapi, name="openapi"),
]
