from django.urls import path

from gatesmith.web.desk.views import bank, exams, marks, papers, printings

app_name = "desk"
urlpatterns = [
    path("", papers.home, name="home"),
    path("bank/", bank.bank, name="bank"),
    path("bank/<str:question_id>/", bank.question, name="question"),
    path("uploads/", bank.own_questions, name="uploads"),
    path("uploads/edit/", bank.edit, name="edit"),
    path("uploads/remove/", bank.remove, name="remove"),
    path("paper/new/", papers.compose, name="compose"),
    path("paper/<int:paper_id>/", papers.paper, name="paper"),
    path("paper/<int:paper_id>/edit/", papers.compose, name="edit-paper"),
    path("paper/<int:paper_id>/again/", papers.choose_again, name="choose-again"),
    path("paper/<int:paper_id>/blueprint/", papers.blueprint, name="blueprint"),
    path("paper/<int:paper_id>/delete/", papers.delete, name="delete-paper"),
    path("paper/<int:paper_id>/print/", printings.order, name="print"),
    path("paper/<int:paper_id>/open/", exams.open_online, name="open"),
    path("printing/<int:printing_id>/", printings.printing, name="printing"),
    path("printing/<int:printing_id>/files/<path:name>", printings.file, name="file"),
    path("printing/<int:printing_id>/responses/<int:file_id>/", printings.response_file, name="responses"),
    path("printing/<int:printing_id>/delete/", printings.delete, name="delete-printing"),
    path("exam/<int:exam_id>/", exams.exam, name="exam"),
    path("exam/<int:exam_id>/watch/", exams.watch, name="watch"),
    path("exam/<int:exam_id>/times/", exams.window, name="window"),
    path("exam/<int:exam_id>/close/", exams.close, name="close"),
    path("exam/<int:exam_id>/release/", exams.release, name="release"),
    path("exam/<int:exam_id>/late/", exams.late_answers, name="late"),
    path("exam/<int:exam_id>/delete/", exams.delete, name="delete-exam"),
    path("<slug:kind>/<int:number>/marks/", marks.marks, name="marks"),
    path("<slug:kind>/<int:number>/report/", marks.report, name="report"),
    path("<slug:kind>/<int:number>/export/<str:name>", marks.export, name="export"),
    path("<slug:kind>/<int:number>/student/", marks.student, name="student"),
    path("<slug:kind>/<int:number>/feedback/", marks.feedback, name="feedback"),
    path("<slug:kind>/<int:number>/regrade/", marks.regrade, name="regrade"),
]
