"""Prints the pin of the Sylli that Python imports. Run it once, on a new release:

    PYTHONPATH=tests python tests/release/make_pin.py > tests/release/COMMIT.json

First add the release's new objects, tables and routes to `interface.py` and `workbench_routes.py`.
Then copy its new documented calls to COMMIT.md, and any file that they read to `examples/`.
`pickles.py` says how to add its pickles.
"""

import inspect
import json
import os
import tempfile

import programs
from interface import JSON_ANSWERS, OBJECTS, TABLES, attributes, key_paths, parameters
from workbench_routes import ROUTES, running_workbench

import sylli


def describe_python():
    """Describe the public names, the objects that they return, and the parameters of each call."""
    objects = {label: make() for label, make in OBJECTS.items()}
    # Only Sylli makes a Result, so its constructor is not public.
    calls = [name for name in sylli.__all__ if name != "Result"]
    for label, instance in objects.items():
        methods = [name for name in attributes(instance) if _is_method(instance, name)]
        calls += [f"{label}.{name}" for name in methods]
    return {
        "names": sorted(sylli.__all__),
        "calls": {name: parameters(name) for name in calls},
        "attributes": {label: attributes(instance) for label, instance in objects.items()},
        "tuples": {
            label: instance._fields
            for label, instance in objects.items()
            if isinstance(instance, tuple)
        },
    }


def _is_method(instance, name):
    return inspect.ismethod(getattr(instance, name))


def describe_commands():
    """Describe the entry points, the flags, and the tables and JSON that the commands write."""
    names = []
    for program in ("sylli", "sylli-command"):
        names += programs.command_names(programs.click_command(program), program)
    return {
        "entry points": programs.entry_points(),
        "flags": {name: programs.flags(name) for name in names},
        "columns": {label: list(make()) for label, make in TABLES.items()},
        "json": {label: sorted(key_paths(make())) for label, make in JSON_ANSWERS.items()},
    }


def describe_workbench():
    """Describe the answer of each route, and the shipped names that the workbench offers."""
    with running_workbench(".") as workbench:
        answers = {route: workbench.answer(route) for route in ROUTES}
    choices = answers["/api/choices"]
    # Its tables by vocabulary name would list every vocabulary three times more.
    answers["/api/choices"] = dict.fromkeys(choices)
    return {
        "routes": {route: sorted(key_paths(answer)) for route, answer in answers.items()},
        "shipped": {
            kind: list(choices[kind])
            for kind in ("vocabulary", "hierarchy", "method", "constraints", "format")
        },
    }


def as_json(pin):
    """Write a pin with one line for each entry, so that a diff is easy to read."""
    parts = []
    for part, entries in pin.items():
        if isinstance(entries, dict):
            lines = [f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items()]
            parts.append(f' "{part}": {{\n' + ",\n".join(lines) + "\n }")
        else:
            parts.append(f' "{part}": {json.dumps(entries)}')
    return "{\n" + ",\n".join(parts) + "\n}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        programs.copy_examples()
        print(as_json(describe_python() | describe_commands() | describe_workbench()))
