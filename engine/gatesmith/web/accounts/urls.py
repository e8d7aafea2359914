from django.urls import path

from gatesmith.web.accounts import views

app_name = "accounts"
urlpatterns = [
    path("sign-in/", views.sign_in, name="sign-in"),
    path("sign-up/", views.sign_up, name="sign-up"),
    path("sign-out/", views.sign_out, name="sign-out"),
    path("recover/", views.recover, name="recover"),
    path("password/", views.password, name="password"),
]
