from django.urls import URLPattern, path

from gatesmith.web.api.reference import openapi, reference
from gatesmith.web.api.routes import api, grade_quickly

app_name = "api"
_routes = {route.name: route for route in api.urls[0] if isinstance(route, URLPattern)}
del _routes["api-root"]
urlpatterns = [
    # First, because routes are tried in order and this is the busiest.
    path("v1/grade", grade_quickly(_routes.pop("grade").callback), name="grade"),
    *(path(f"v1/{route.pattern}", route.callback, name=name) for name, route in _routes.items()),
    path("v1/docs", reference, name="docs"),
    path("v1/openapi.json", openapi, name="openapi"),
]
