"""The page's addresses. A GET gives a whole view; a POST does one action, and gives that view's inside again."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, get_args

import flask
from flask import Flask, abort, request, url_for
from pydantic import ValidationError
from werkzeug import Response
from werkzeug.exceptions import HTTPException

from calcs.assets import FONTS, TEMPLATES, font_rules
from calcs.errors import CalcsError, InputError, printable
from calcs.page import views
from calcs.page.actions import perform
from calcs.page.actions.file import BASIS
from calcs.page.actions.request import Asked, Done, Request
from calcs.page.actions.rows import is_of_a_shape_cell
from calcs.page.detail_views import new_detail_view
from calcs.page.guard import Guard
from calcs.page.job import Job
from calcs.page.labels import field_label, key_label, on_the_page, said
from calcs.page.listing import Listing
from calcs.page.plain import without_brackets
from calcs.page.pointers import error_text, pointer_to
from calcs.page.spreadsheets.uploads import Upload, copy_in
from calcs.page.spreadsheets.view import spreadsheets_view
from calcs.page.structure.views import structure_view
from calcs.page.subjects import Kind, Subject, get
from calcs.page.workspace import Workspace
from calcs.report.sources import afresh
from calcs.report.templates import Theme, theme_of
from calcs.report.wording import ratio_text
from calcs.version import PROGRAM

View = Callable[[Job, bool], tuple[str, views.Context]]
_QUICK = ("set", "remedy", "add", "remove")  # the page asks for the rest once the typing stops


def create_app(workspace: Workspace, guard: Guard) -> Flask:
    app, page = Flask(__name__), _Page(workspace)
    app.jinja_options = {"finalize": on_the_page, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(address=address, ratio_text=ratio_text, program=PROGRAM)
    app.jinja_env.globals.update(field_label=field_label, key_label=key_label, without_brackets=without_brackets)
    app.jinja_env.globals.update(pointer=lambda problem: pointer_to(problem, flask.g.file))
    app.jinja_env.globals.update(is_of_a_shape_cell=is_of_a_shape_cell)
    guard.protect(app)
    for rule, view in {"/": page.job, "/new": page.new, "/build": page.build, "/form": page.form}.items():
        app.add_url_rule(rule, view_func=view, methods=["GET", "POST"])
    for rule, view in {"/spreadsheets": page.spreadsheets, "/detail": page.new_detail, "/delete": page.delete}.items():
        app.add_url_rule(rule, view_func=view, methods=["GET", "POST"])
    app.add_url_rule("/upload", view_func=page.upload, methods=["POST"])
    for rule, other in {"/stamp": page.stamp, "/package.pdf": page.package, "/sheets.css": page.sheet_style}.items():
        app.add_url_rule(rule, view_func=other)
    app.add_url_rule("/fonts.css", view_func=font_style)
    app.add_url_rule("/fonts/<int:number>", view_func=font)
    app.register_error_handler(Exception, _failure)
    return app


def address(view: Subject | str, **query: Any) -> str:
    """It keeps the job's filter and order, unless it gives its own."""
    if query.keys().isdisjoint(Listing._fields):
        query |= Listing.of(request.args).query
    if isinstance(view, Subject):
        return url_for("form", kind=view.kind, name=view.name or None, **query)
    return url_for(view, **query)


def _subject() -> Subject:
    kind: Kind = next((kind for kind in get_args(Kind) if kind == request.args.get("kind")), "project")
    return Subject(kind, "" if kind in ("project", "defaults") else request.args.get("name", ""))


class _Page:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.arriving = workspace, Upload()

    def job(self) -> Response:
        return self._answer(
            lambda job, quick: ("job.html", views.job_view(self.workspace, job, Listing.of(request.args)))
        )

    def new(self) -> Response:
        return self._answer(lambda job, quick: ("new.html", views.new_view(job)))

    def new_detail(self) -> Response:
        name = request.args.get("name", "")
        return self._answer(lambda job, quick: ("new_detail.html", new_detail_view(job, name)))

    def delete(self) -> Response:
        subject = _subject()

        def view(job: Job, quick: bool) -> tuple[str, views.Context]:
            context = views.delete_view(job, subject)
            return ("delete.html", context) if context else ("gone.html", {"subject": subject})

        return self._answer(view)

    def spreadsheets(self) -> Response:
        return self._answer(lambda job, quick: ("spreadsheets.html", spreadsheets_view(job, "picks" in request.args)))

    def upload(self) -> Response:
        """One piece of a file. The answer to the last has its `name` in the project's folder."""
        query, piece = request.args, request.get_data()
        name, size, start = query.get("name", ""), query.get("size", -1, int), query.get("start", -1, int)
        try:
            with self.workspace.lock:
                if not self.workspace.copy.is_started:
                    raise CalcsError("Start the project first.")
                data = self.arriving.add(query.get("ticket", ""), name, size, start, piece)
            return flask.jsonify(name="" if data is None else copy_in(self.workspace.path.parent, name, data))
        except CalcsError as error:
            return flask.jsonify(refused=printable(said(str(error))))

    def build(self) -> Response:
        return self._answer(lambda job, quick: ("build.html", views.build_view(self.workspace, job)))

    def form(self) -> Response:
        subject = _subject()
        if step := request.args.get("step", type=int):
            with self.workspace.lock:
                job = self.workspace.job
            return flask.redirect(address(views.neighbor(self.workspace, job, subject, Listing.of(request.args), step)))

        def view(job: Job, quick: bool) -> tuple[str, views.Context]:
            context: views.Context | None
            if subject.kind == "structures":
                template, context = structure_view(self.workspace, job, subject, quick, request.args.get("entry", ""))
            else:
                template, context = "form.html", views.form_view(self.workspace, job, subject, quick)
            if context:
                return template, context
            return "gone.html", {"subject": subject, "now": self.workspace.renamed(subject)}

        return self._answer(view)

    def _answer(self, view: View) -> Response:
        workspace, done, refused, unreadable = self.workspace, Done(), False, None
        asked = _asked() if request.method == "POST" else None
        with workspace.lock:
            try:
                workspace.follow_disk()
            except CalcsError as error:
                unreadable, refused = error, bool(asked and asked.action != "look")
                done = Done(f"That was not done. {said(str(error))}" if refused else "")
            subject = _subject()
            before = workspace.seen(subject)
            try:
                if asked and not unreadable:
                    done = perform(Asked(workspace, subject, asked))
                    workspace.follow_disk()  # the edit may name another spreadsheet
            except CalcsError as error:
                done, refused = Done(error_text(error, workspace.copy.file)), True
            seen = workspace.seen(done.go if isinstance(done.go, Subject) else subject)
            job, frame = workspace.job, self._frame() | {"seen": seen}
        answer = {"notice": printable(said(done.notice)), "refused": refused, "before": before, "after": seen}
        if done.go:
            return flask.jsonify(go=address(done.go, **done.query), **answer)
        try:
            if unreadable:
                raise unreadable
            if frame["is_started"]:
                name = get(get(job.file.root, "project"), "name")
                frame["project"] = name if isinstance(name, str) else ""
                template, context = view(job, asked is None or asked.action in _QUICK)
            else:
                template, context = "start.html", {"keys": [Subject("project").key.keys[key] for key in BASIS]}
        except Exception as error:  # whatever it is, Undo and Save must stay in reach
            template, context = "unreadable.html", {"message": _cause(error)}
        flask.g.file = job.file
        html = flask.render_template(template, whole=asked is None, **frame, **context)
        if asked is None:
            return flask.make_response(html)
        faulty = "outcome" in context and bool(context["outcome"].problems)
        return flask.jsonify(html=html, faulty=faulty, focus=done.focus, **answer)

    def _frame(self) -> views.Context:
        copy = self.workspace.copy
        return {
            "path": copy.path.absolute(),
            "project": "",
            "stamp": self.workspace.stamp,
            "reloads": self.workspace.reloads,
            "is_started": copy.is_started,
            "is_unsaved": copy.is_unsaved,
            "is_missing": copy.is_started and copy.on_disk is None,
            "in_conflict": copy.in_conflict,
            "clashes": copy.clashes,
            "offer": views.offer_view(self.workspace),
            "recovery_fault": copy.recovery_fault,
            "undo": copy.state.label if copy.past else "",
            "redo": copy.future[-1].label if copy.future else "",
        }

    def stamp(self) -> Response:
        with self.workspace.lock:
            try:
                self.workspace.follow_disk()
            except CalcsError:
                return flask.jsonify(stamp="unreadable")
            return flask.jsonify(stamp=self.workspace.stamp)

    def package(self) -> Response:
        """Only the file that this run has built."""
        builder = self.workspace.builder
        if not builder.progress.built or not (path := builder.output(builder.last_name)).is_file():
            abort(404, "Build the package first.")
        return flask.send_file(path, "application/pdf", as_attachment="download" in request.args)

    def sheet_style(self) -> Response:
        with self.workspace.lock:
            job = self.workspace.job
        try:
            theme = theme_of(afresh(job.sound.project)) if job.sound.project else Theme()
        except InputError:  # the view names the fault
            theme = Theme()
        return Response(
            theme.stylesheet() + (TEMPLATES / "screen.css").read_text(encoding="utf-8"), mimetype="text/css"
        )


def _asked() -> Request:
    try:
        return Request.model_validate_json(request.get_data())
    except ValidationError:
        abort(400, "The request could not be read. Load the page again.")


def font_style() -> Response:
    return Response(font_rules([url_for("font", number=number) for number in range(len(FONTS))]), mimetype="text/css")


def font(number: int) -> Response:
    return flask.send_file(FONTS[number], max_age=86400) if number < len(FONTS) else abort(404)


def _cause(error: Exception) -> str:
    return (
        str(error) if isinstance(error, CalcsError) else f"The program failed: {error!r}. Your edits are still there."
    )


def _failure(error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return Response(error.description, error.code, mimetype="text/plain")
    return Response(printable(_cause(error)), 500, mimetype="text/plain")
