"""Serves the document with connexion, which checks requests and responses."""

import json
import socket
import threading
from pathlib import Path

import connexion
import uvicorn
from connexion.resolver import Resolver
from connexion.security import ApiKeySecurityHandler, BearerSecurityHandler

from protocol import answer_with, ask_handler

running = []


class AnyKey(ApiKeySecurityHandler):
    def _resolve_func(self, *_, **__):
        return lambda key: {"sub": key}


class AnyToken(BearerSecurityHandler):
    def _resolve_func(self, *_, **__):
        return lambda token: {"sub": token}


def start(request):
    def handler(body=None, user=None, token_info=None, **arguments):
        # An object parameter that was not sent arrives as {}, with or without overloads.
        arguments = {name: value for name, value in arguments.items() if value != {}}
        in_path = connexion.request.path_params
        text, media_type = ask_handler(
            request["handler"],
            query={name: value for name, value in arguments.items() if name not in in_path},
            params={name: arguments[name] for name in in_path},
            headers=dict(connexion.request.headers),
            body=body or None,
        )
        return json.loads(text) if media_type.endswith("json") else text, 200, {"Content-Type": media_type}

    while running:
        running.pop().should_exit = True
    app = connexion.AsyncApp(__name__, security_map={"apiKey": AnyKey, "bearer": AnyToken})
    document = json.loads(Path(request["file"]).read_text())
    app.add_api(document, resolver=Resolver(lambda _: handler), validate_responses=True)
    # The socket listens before the port is given out, so no request comes too early.
    listener = socket.create_server(("127.0.0.1", 0))
    running.append(uvicorn.Server(uvicorn.Config(app, log_level="critical", lifespan="off")))
    threading.Thread(target=running[0].run, args=[[listener]], daemon=True).start()
    return listener.getsockname()[1]


answer_with(start)
