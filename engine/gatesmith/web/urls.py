from django.urls import include, path

from gatesmith.web.core import views

urlpatterns = [
    # Patterns are tried in order, and these requests are the cheapest.
    path("api/", include("gatesmith.web.api.urls")),
    path("", views.home, name="home"),
    path("health", views.health, name="health"),
    path("accounts/", include("gatesmith.web.accounts.urls")),
    path("practice/", include("gatesmith.web.practice.urls")),
    path("exams/", include("gatesmith.web.exams.urls")),
    path("desk/scans/", include("gatesmith.web.scans.urls")),
    path("desk/", include("gatesmith.web.desk.urls")),
    path("lti/", include("gatesmith.web.lti.urls")),
]

handler400 = "gatesmith.web.core.failures.bad_request"
handler403 = "gatesmith.web.core.failures.forbidden"
handler404 = "gatesmith.web.core.failures.not_found"
handler500 = "gatesmith.web.core.failures.server_error"
