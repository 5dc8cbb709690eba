"""Makes each call with the client that OpenAPI Generator wrote for the target `python`."""

import inspect
import json
import typing
from pathlib import Path

from protocol import answer_with, load_package, named

modules = {}


def model_in(annotation):
    if hasattr(annotation, "from_json"):
        return annotation
    return next(filter(None, map(model_in, typing.get_args(annotation))), None)


def constructed(model, data):
    """The model as its constructor makes it. `from_json` alone would set each absent property that is nullable."""
    return model(**{name: value for name, value in model.from_json(json.dumps(data)) if value is not None})


def arguments_for(method, call):
    declared = {name: each for name, each in inspect.signature(method).parameters.items() if name[0] != "_"}
    arguments = {named(declared, name): value for name, value in call["parameters"].items()}
    if "body" in call:
        models = {name: model_in(each.annotation) for name, each in declared.items() if name not in arguments}
        name = next((name for name, model in models.items() if hasattr(model, "to_dict")), "body")
        arguments[name] = constructed(models[name], call["body"]) if models[name] else call["body"]
    return arguments


def act(call):
    if "load" in call:
        if "hook" in call:
            Path(call["load"], "openapi_client/unlabelled.py").write_text(call["hook"])
        modules.clear()
        modules.update(load_package(call["load"], "openapi_client"))
        return None
    package = modules[""]
    client_class = modules["unlabelled"].UnlabelledClient if "unlabelled" in modules else package.ApiClient
    client = client_class(package.Configuration(host=call["url"]))
    client.default_headers.update(call["headers"])
    api = package.DefaultApi(client)
    method = getattr(api, named(dir(api), call["id"] + ("WithoutPreloadContent" if call["isRaw"] else "")))
    result = method(**arguments_for(method, call))
    if call["isRaw"]:
        return result.read().decode()
    data = client.sanitize_for_serialization(result)
    # An attribute is None if the response lacks it. If it may have any type, the model then lists it as null.
    return {name: value for name, value in data.items() if value is not None} if isinstance(data, dict) else data


answer_with(act)
