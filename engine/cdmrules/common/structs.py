"""Classes of named fields, written as for `dataclasses`.

That module compiles several methods for each class as it is defined, which would take a sixth of `assess`. Here only
`__init__` is compiled, when it is first called.
"""

from collections.abc import Callable
from operator import attrgetter
from typing import ClassVar, NamedTuple, TypeVar, cast, dataclass_transform, get_origin, overload

Kind = TypeVar("Kind")
REQUIRED = object()


class _Fresh(NamedTuple):
    make: Callable[[], object]


def field(*, default_factory: Callable[[], Kind]) -> Kind:
    """A default that each instance has for itself, such as a list."""
    return cast("Kind", _Fresh(default_factory))


def fields(kind: type) -> dict[str, object]:
    """Each field with its default, or with REQUIRED. Those of a base class come first."""
    return cast("dict[str, object]", getattr(kind, "_struct_fields", {}))


def replace(original: Kind, /, **changes: object) -> Kind:
    return type(original)(**{name: getattr(original, name) for name in fields(type(original))} | changes)


@overload
def struct(kind: type[Kind], /) -> type[Kind]: ...
@overload
def struct(
    *, eq: bool = True, frozen: bool = False, kw_only: bool = False, slots: bool = False
) -> Callable[[type[Kind]], type[Kind]]: ...
@dataclass_transform(field_specifiers=(field,))
def struct(
    kind: type | None = None, /, *, eq: bool = True, frozen: bool = False, kw_only: bool = False, slots: bool = False
) -> object:
    """`frozen` makes a class hashable. It is mypy that keeps its fields from being set."""

    def build(kind: type) -> type:
        own = [name for name, hint in kind.__annotations__.items() if get_origin(hint) is not ClassVar]
        defaults = fields(kind) | {name: vars(kind).get(name, REQUIRED) for name in own}
        if slots:
            kind = _with_slots(kind, own)
        members = {"_struct_fields": defaults, "__init__": _first_init(kind, kw_only), "__repr__": _shown}
        for name, member in (members | (_equality(list(defaults), frozen) if eq else {})).items():
            setattr(kind, name, member)
        return kind

    return build if kind is None else build(kind)


def _with_slots(kind: type, names: list[str]) -> type:
    body = {name: member for name, member in vars(kind).items() if name not in (*names, "__dict__", "__weakref__")}
    return type(kind.__name__, kind.__bases__, {**body, "__slots__": names, "__qualname__": kind.__qualname__})


def _first_init(kind: type, kw_only: bool) -> Callable[..., None]:
    def compile_and_call(self: object, /, *args: object, **named: object) -> None:
        kind.__init__ = init = _compiled_init(fields(kind), kw_only)  # type: ignore[misc]
        init(self, *args, **named)

    return compile_and_call


def _compiled_init(defaults: dict[str, object], kw_only: bool) -> Callable[..., None]:
    """From the names of the class's own fields, and from nothing that a user writes."""
    parameters, lines = ["self", "*"] if kw_only else ["self"], []
    for name, default in defaults.items():
        parameters.append(name if default is REQUIRED else f"{name}=_{name}")
        fresh = f"_{name}.make() if {name} is _{name} else " if isinstance(default, _Fresh) else ""
        lines.append(f"self.{name} = {fresh}{name}")
    scope = {f"_{name}": default for name, default in defaults.items()}
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(lines)}", scope)
    return cast("Callable[..., None]", scope["__init__"])


def _equality(names: list[str], frozen: bool) -> dict[str, object]:
    values_of = attrgetter(*names)

    def is_equal(self: object, other: object) -> bool:
        return type(other) is type(self) and values_of(self) == values_of(other)

    return {"__eq__": is_equal, "__hash__": (lambda self: hash(values_of(self))) if frozen else None}


def _shown(self: object) -> str:
    return f"{type(self).__name__}({', '.join(f'{name}={getattr(self, name)!r}' for name in fields(type(self)))})"
