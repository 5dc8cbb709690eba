"""The Python side of driver.mjs, and what the drivers have in common."""

import importlib
import json
import re
import sys
import urllib.request
from pathlib import Path


def answer_with(act):
    answers, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin:
        try:
            answer = json.dumps({"result": act(json.loads(line))})
        except Exception as error:
            answer = json.dumps({"error": f"{type(error).__name__}: {error}"})
        print(answer, file=answers, flush=True)


def plain(name):
    return re.sub("[^a-z0-9]", "", name.lower())


def named(names, wanted):
    """The name that a generator has made of a name in the document, if there is one."""
    return next((name for name in names if plain(name) == plain(wanted)), None)


def load_package(folder, name):
    """Imports all modules of a generated package, in place of the last trial's. Gives them by their short names."""
    for module in [each for each in sys.modules if each.split(".")[0] == name]:
        del sys.modules[module]
    sys.path.insert(0, str(folder))
    try:
        files = sorted(Path(folder, name).rglob("*.py"))
        paths = [file.relative_to(folder).with_suffix("").as_posix().removesuffix("/__init__") for file in files]
        return {path.partition("/")[2]: importlib.import_module(path.replace("/", ".")) for path in paths}
    finally:
        sys.path.pop(0)


def ask_handler(url, **seen):
    """Reports what a handler was handed. Gives the text and the media type to answer with."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(url, json.dumps(seen).encode()) as answer:
        return answer.read().decode(), answer.headers["content-type"]
