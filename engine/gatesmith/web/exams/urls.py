from django.urls import path

from gatesmith.web.exams import views

app_name = "exams"
urlpatterns = [
    path("", views.home, name="home"),
    path("mock/", views.mock, name="mock"),
    path("join/", views.join, name="join"),
    path("join/<slug:code>/", views.lobby, name="lobby"),
    path("attempts/<int:attempt_id>/", views.attempt, name="attempt"),
    path("attempts/<int:attempt_id>/paper", views.paper, name="paper"),
    path("attempts/<int:attempt_id>/save", views.save, name="save"),
    path("attempts/<int:attempt_id>/review/", views.review, name="review"),
]
