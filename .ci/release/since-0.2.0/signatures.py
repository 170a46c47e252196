"""Prints what a program may rely on in the package zo, a line for each fact. Facts may be added."""

import inspect
from collections.abc import Iterator

import zo


def facts(name: str, member: object) -> Iterator[str]:
    yield name
    if inspect.isfunction(member):
        yield from parameters(name, inspect.signature(member))
    elif inspect.isclass(member):
        for base in member.__mro__:
            if not base.__module__.startswith("zo"):
                yield f"{name} is a {base.__name__}"
                continue
            for part in {*vars(base), *inspect.get_annotations(base)}:
                if not part.startswith("_") or part in ("__init__", "__enter__", "__exit__"):
                    yield from facts(f"{name}.{part}", getattr(member, part, None))


def parameters(name: str, signature: inspect.Signature) -> Iterator[str]:
    required = []
    for place, each in enumerate(signature.parameters.values()):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            yield f"{name} takes {each.kind.description} arguments"
            continue
        if each.kind != each.KEYWORD_ONLY:
            yield f"{name} takes {each.name} at place {place}"
        if each.kind != each.POSITIONAL_ONLY:
            yield f"{name} takes {each.name} by name"
        if each.default is each.empty:
            required.append(each.name)
        else:
            yield f"{name} has {each.name}={each.default!r}"
    yield f"{name} requires {required}"


for public in zo.__all__:
    print(*facts(f"zo.{public}", getattr(zo, public)), sep="\n")
