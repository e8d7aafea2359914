"""The API's OpenAPI document, and a page that shows it with no script and nothing from another site."""

import json
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from gatesmith.web.api.routes import api

_Schema = dict[str, Any]


@cache
def _document() -> _Schema:
    document: _Schema = json.loads(json.dumps(api.get_openapi_schema(path_prefix="/api/v1/")))
    return document


@require_safe
def openapi(request: HttpRequest) -> HttpResponse:
    return JsonResponse(_document())


@require_safe
def reference(request: HttpRequest) -> HttpResponse:
    document = _document()
    operations = [
        {
            "id": operation["operationId"],
            "method": method.upper(),
            "path": path,
            "description": operation["description"].replace("`", ""),
            "query": [p["name"] for p in operation["parameters"] if p["in"] == "query"],
            "takes": _body_type(operation.get("requestBody")),
            "returns": _body_type(operation["responses"]["200"]),
        }
        for path, methods in document["paths"].items()
        for method, operation in methods.items()
    ]
    shapes = {
        name: _fields(shape)
        for name, shape in document["components"]["schemas"].items()
        if "properties" in shape
    }
    return render(
        request, "api/reference.html", {"info": document["info"], "operations": operations, "shapes": shapes}
    )


def _body_type(body: _Schema | None) -> str:
    return _type(body["content"]["application/json"]["schema"]) if body else ""


def _fields(shape: _Schema) -> list[dict[str, str]]:
    return [
        {
            "name": name,
            "type": _type(field),
            "default": "" if name in shape.get("required", ()) else json.dumps(field.get("default")),
            "description": field.get("description", ""),
        }
        for name, field in shape["properties"].items()
    ]


def _type(schema: _Schema) -> str:
    if "$ref" in schema:
        name: str = schema["$ref"].rpartition("/")[2]
        named = _document()["components"]["schemas"][name]
        return name if "properties" in named else _type(named)
    if "enum" in schema:
        return " | ".join(map(json.dumps, schema["enum"]))
    if "anyOf" in schema:
        return " | ".join(map(_type, schema["anyOf"]))
    if "items" in schema:
        return f"[{_type(schema['items'])}]"
    if "additionalProperties" in schema:
        return f"{{name: {_type(schema['additionalProperties'])}}}"
    return str(schema["type"])
