"""Every refusal has one shape: {"error": {"code": ..., "message": ...}}."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse

MAX_BODY_BYTES = 512 * 1024
SERVER_FAULT = "Something went wrong. The server's log has the cause."
CODES = {
    400: "bad-request",
    401: "unauthorised",
    404: "not-found",
    405: "wrong-method",
    413: "too-large",
    422: "invalid-field",
    429: "too-many-requests",
    500: "server-error",
}


class Refusal(Exception):
    def __init__(self, status: int, message: str, headers: dict[str, str] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.headers = headers

    def to_dict(self) -> dict[str, str]:
        return {"code": CODES[self.status], "message": str(self)}

    def response(self) -> JsonResponse:
        return JsonResponse({"error": self.to_dict()}, status=self.status, headers=self.headers)


class ApiMiddleware:
    """Refuses a large body unread, and reshapes the error pages that Django and Ninja make themselves."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if not request.path.startswith("/api/v1/"):
            return self.get_response(request)
        length = request.META.get("CONTENT_LENGTH") or ""
        if len(length) > 9 or (length.isdecimal() and int(length) > MAX_BODY_BYTES):
            return Refusal(413, f"The body is larger than {MAX_BODY_BYTES // 1024} KB.").response()
        response = self.get_response(request)
        if response.status_code < 400 or isinstance(response, JsonResponse):
            return response
        match response.status_code:
            case 404:
                refusal = Refusal(404, "There is no such operation. /api/v1/docs lists them.")
            case 405:
                refusal = Refusal(405, f"Use {response['Allow']} here.", {"Allow": response["Allow"]})
            case status if status < 500:
                refusal = Refusal(400, "The request is damaged or too large.")
            case _:
                refusal = Refusal(500, SERVER_FAULT)
        return refusal.response()
