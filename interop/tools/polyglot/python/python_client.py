"""Generates a client with openapi-python-client, and makes each call with it."""

import enum
import inspect
import json
import typing
from pathlib import Path

from openapi_python_client import generate
from openapi_python_client.config import Config, ConfigFile, MetaType

from protocol import answer_with, load_package, named

modules = {}
property_names = set()


def note_properties(node):
    property_names.update(node.get("properties", {}))
    return node


def build(file, folder):
    """Gives the warnings of the generator, which leaves out what it cannot read."""
    output = Path(folder, "client")
    config = Config.from_sources(ConfigFile(post_hooks=[]), MetaType.NONE, Path(file), "utf-8", True, output)
    warnings = [f"{each.header} {each.detail}" for each in generate(config=config)]
    property_names.clear()
    json.loads(Path(file).read_text(), object_hook=note_properties)
    modules.clear()
    modules.update(load_package(folder, "client"))
    return warnings


def typed(value, annotation):
    """The value as the first model or enum of the annotation that takes it."""
    options = typing.get_args(annotation) or [annotation]
    classes = [each for each in options if hasattr(each, "from_dict") or isinstance(each, enum.EnumType)]
    for each in classes:
        try:
            return each.from_dict(value) if hasattr(each, "from_dict") else each(value)
        except (KeyError, TypeError, ValueError):
            if each is classes[-1]:
                raise
    return value


def data_of(result):
    if isinstance(result, list):
        return [data_of(item) for item in result]
    # A model of the wrong overload keeps the fields too, but has no attributes for them.
    if untyped := property_names.intersection(getattr(result, "additional_properties", {})):
        raise TypeError(f"{type(result).__name__} has no attribute for {sorted(untyped)}")
    return result.to_dict() if hasattr(result, "to_dict") else result


def act(call):
    if "file" in call:
        return build(call["file"], call["folder"])
    endpoint = modules.get(named(modules, "api/default/" + call["id"]))
    if not endpoint:
        raise LookupError(f"the generator has left out {call['id']}")
    declared = inspect.signature(endpoint.sync_detailed).parameters
    given = {**call["parameters"], **({"body": call["body"]} if "body" in call else {})}
    names = {name: named(declared, name) for name in given}
    arguments = {names[name]: typed(value, declared[names[name]].annotation) for name, value in given.items()}
    hooks = {"request": [lambda request: request.headers.update(call["headers"])]}
    client = modules[""].Client(call["url"], httpx_args={"event_hooks": hooks, "trust_env": False})
    response = endpoint.sync_detailed(client=client, **arguments)
    return response.content.decode() if call["isRaw"] else data_of(response.parsed)


answer_with(act)
