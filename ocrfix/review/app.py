"""The routes. They are the front end's own, and no public interface."""

import io
import sqlite3
from dataclasses import asdict
from typing import Any

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException

from ocrfix.errors import OcrfixError, describe
from ocrfix.review import decisions, series
from ocrfix.review.access import Access, add_headers
from ocrfix.review.background import index_sources
from ocrfix.review.collection import Collection
from ocrfix.review.exporting import export, reviewed_file
from ocrfix.review.store import Conflict, Row
from ocrfix.review.views import Views

MOST_BYTES = 2 << 20


def _field(body: Any, name: str, kind: type) -> Any:
    if not isinstance(body, dict) or type(body.get(name)) is not kind:
        abort(400, f"The request needs {name!r}, of type {kind.__name__}.")
    return body[name]


def _reviewer() -> str:
    if not (name := decisions.check_text(_field(request.json, "reviewer", str), "A name")):
        abort(400, "Give your name first, at the top right.")
    return name


def _decision(body: Any) -> decisions.Decision:
    page, start, end = (_field(body, name, int) for name in ("page", "start", "end"))
    seen = [key for key in _field(body, "seen", list) if type(key) is int]
    return decisions.Decision(page, start, end, _field(body, "text", str), seen)


def _explain(error: Exception) -> tuple[Row, int]:
    if isinstance(error, HTTPException):
        return {"error": error.description}, error.code or 500
    if isinstance(error, LookupError | OverflowError):
        return {"error": "This collection has no such page."}, 404
    if isinstance(error, OcrfixError | OSError):
        return {"error": describe(error)}, 409 if isinstance(error, Conflict) else 400
    return {"error": f"The review store failed: {error}"}, 503


def create_app(collection: Collection, views: Views, access: Access, reviewer: str = "") -> Flask:
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES
    app.before_request(access.check)
    app.after_request(add_headers)
    for kind in (HTTPException, LookupError, OverflowError, OcrfixError, OSError, sqlite3.Error):
        app.register_error_handler(kind, _explain)
    app.add_url_rule("/", "home", lambda: app.send_static_file("index.html"))
    app.add_url_rule("/api/settings", "settings", lambda: {"reviewer": reviewer})
    _add_reading(app, collection, views)
    _add_writing(app, collection)
    return app


def _add_reading(app: Flask, collection: Collection, views: Views) -> None:
    app.add_url_rule("/api/documents", view_func=views.documents)
    app.add_url_rule("/api/pages/<int:key>", view_func=views.page)

    @app.get("/api/documents/<int:number>")
    def document(number: int) -> Row:
        return views.first_page(collection.sources[number])

    @app.get("/api/documents/<int:number>/file")
    def download(number: int) -> Response:
        source = collection.sources[number]
        content = io.BytesIO(reviewed_file(collection, source))
        # As bytes to save, never as a page: hOCR is HTML, and may hold scripts.
        return send_file(
            content, "application/octet-stream", as_attachment=True, download_name=source.path.name
        )

    @app.get("/api/pages/<int:key>/image")
    def image(key: int) -> Response:
        return Response(views.jpeg(key)[0], mimetype="image/jpeg")

    @app.get("/api/pages/<int:key>/image-size")
    def image_size(key: int) -> list[int]:
        return list(views.jpeg(key)[1])

    @app.get("/api/series")
    def error_series() -> list[Row]:
        if read := request.args.get("read"):
            return series.places_of(collection, read, request.args.get("meant", ""))
        return series.list_series(collection)

    @app.get("/api/search")
    def search() -> Row:
        return views.search(request.args.get("query", ""))


def _add_writing(app: Flask, collection: Collection) -> None:
    @app.post("/api/decisions")
    def decide() -> list[int]:
        made = [_decision(body) for body in _field(request.json, "decisions", list)]
        return decisions.decide(collection, _reviewer(), made) if made else []

    @app.post("/api/undo")
    def undo() -> list[Row]:
        return decisions.undo(collection, _reviewer())

    @app.post("/api/pages/<int:key>/finished")
    def finish(key: int) -> Row:
        decisions.finish(collection, _reviewer(), key, _field(request.json, "finished", bool))
        return {}

    @app.post("/api/documents/<int:number>/carry-over")
    def carry_over(number: int) -> Row:
        _reviewer()
        carried, left = decisions.carry_over(collection, collection.sources[number])
        index_sources(collection, [collection.sources[number]])
        return {"carried": carried, "left": left}

    @app.post("/api/export")
    def export_all() -> Row:
        with_model = _field(request.json, "with_model", bool)
        return asdict(export(collection, collection.store.folder / "export", with_model))
