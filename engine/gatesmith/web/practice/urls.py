from django.urls import path

from gatesmith.web.practice import progress_views, round_views

app_name = "practice"
urlpatterns = [
    path("", progress_views.home, name="home"),
    path("topics", progress_views.topics, name="topics"),
    path("progress", progress_views.progress, name="progress"),
    path("progress/history.jsonl", progress_views.download_history, name="history"),
    path("progress/answers.csv", progress_views.download_table, name="table"),
    path("progress/my-data.json", progress_views.download_everything, name="everything"),
    path("start", round_views.start, name="start"),
    path("rounds/<int:round_id>", round_views.summary, name="summary"),
    path("questions/<int:task_id>", round_views.task, name="task"),
    path("questions/<int:task_id>/reading", round_views.reading, name="reading"),
]
