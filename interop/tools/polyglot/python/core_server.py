"""Serves the document with Werkzeug, and has openapi-core check requests and responses."""

import json
import threading

from openapi_core import Config, OpenAPI
from openapi_core.contrib.werkzeug import WerkzeugOpenAPIRequest, WerkzeugOpenAPIResponse
from werkzeug.serving import make_server
from werkzeug.wrappers import Request, Response

from protocol import answer_with, ask_handler

DECODERS = {
    "application/vnd.kitchen.v2+json": lambda body, **_: json.loads(body),
    # The schema of an event stream is that of one event.
    "text/event-stream": lambda body, **_: json.loads(body.splitlines()[0].removeprefix(b"data:")),
}

running = []


def start(request):
    api = OpenAPI.from_file_path(request["file"], Config(extra_media_type_deserializers=DECODERS))

    @Request.application
    def application(incoming):
        checked = WerkzeugOpenAPIRequest(incoming)
        result = api.unmarshal_request(checked)
        if result.errors:
            return Response(repr(result.errors), 400)
        given = result.parameters
        headers = {name.lower(): value for name, value in given.header.items()}
        text, media_type = ask_handler(
            request["handler"], query=given.query, params=given.path, headers=headers, body=result.body
        )
        response = Response(text, content_type=media_type)
        errors = api.unmarshal_response(checked, WerkzeugOpenAPIResponse(response)).errors
        return Response(repr(errors), 500) if errors else response

    while running:
        running.pop().shutdown()
    running.append(make_server("127.0.0.1", 0, application))
    threading.Thread(target=running[0].serve_forever, args=[0.01], daemon=True).start()
    return running[0].port


answer_with(start)
