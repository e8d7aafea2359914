from django.urls import path

from gatesmith.web.lti import launch_views, teacher_views, tool

app_name = "lti"
urlpatterns = [
    path("registration", tool.registration, name="registration"),
    path("keys", tool.keys, name="keys"),
    path("login", launch_views.login, name="login"),
    path("check", launch_views.check, name="check"),
    path("launch", launch_views.launch, name="launch"),
    path("enter", launch_views.enter, name="enter"),
    path("signed-out", launch_views.signed_out, name="signed-out"),
    path("", teacher_views.home, name="home"),
    path("deep-links/<slug:key>", teacher_views.deep_link, name="deep-link"),
    path("activities/<int:activity_id>", teacher_views.activity, name="activity"),
    path("activities/<int:activity_id>/choose", teacher_views.choose, name="choose"),
    path("courses/<int:course_id>/class", teacher_views.class_list, name="class-list"),
    path("courses/<int:course_id>/roster.csv", teacher_views.roster, name="roster"),
]
