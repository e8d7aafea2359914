from django.urls import path

from gatesmith.web.scans import views

app_name = "scans"
urlpatterns = [
    path("<int:printing_id>/", views.home, name="home"),
    path("<int:printing_id>/review/", views.review, name="review"),
    path("<int:printing_id>/pictures/<slug:page_id>/<slug:name>", views.picture, name="picture"),
    path("<int:printing_id>/delete/", views.delete, name="delete"),
]
