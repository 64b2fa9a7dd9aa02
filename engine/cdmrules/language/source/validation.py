"""Checks a pack's YAML against its shape, and words each fault."""

from functools import partial, reduce
from operator import or_
from types import GenericAlias, UnionType
from typing import Annotated, TypeVar, Union, get_args, get_origin, get_type_hints

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, InstanceOf, SkipValidation, ValidationError

from cdmrules.common.problems import Faults, Place, suggest
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml
from cdmrules.language.source.schema import (
    BlockSpec,
    CaseSpec,
    ImportSpec,
    MarginSpec,
    NpvSpec,
    SheetSpec,
    Source,
    Spec,
    StepSpec,
    Unread,
)

_EXPECTED = {
    "is_instance_of": "text; put it in quotes if it starts with '[' or '{'",
    "string_type": "text; put it in quotes if it starts with '[' or '{'",
    "list_type": "a list, like [a, b]",
    "dict_type": "'name: value' entries",
    "model_type": "'name: value' entries",
    "bool_parsing": "true or false",
    "int_parsing": "a whole number",
}


Model = TypeVar("Model", bound=Spec)
_Instance = InstanceOf[Source]
_Skipped = SkipValidation[Unread]
_MODELS: dict[type[Spec], type[BaseModel]] = {}


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True, arbitrary_types_allowed=True)


def validate(model: type[Model], data: Yaml, name: str, place: Place, faults: Faults) -> Model | None:
    """The model, or None with each of its faults put down to a line."""
    try:
        return _spec_of(model, _model_of(model).model_validate(data))
    except ValidationError as error:
        for detail in error.errors(include_url=False):
            where, key = _locate(data, detail["loc"], place)
            if detail["type"] == "missing":
                faults.add(where, f"{name}: '{detail['loc'][-1]}' is missing.", "Add it.")
            elif detail["input"] is None and (whole := _cut_at_comma(data, detail["loc"])):
                cause = f"{name}: inside {{...}} a comma ends a value, so '{whole}' is cut short."
                faults.add(where, cause, "Put the whole value in double quotes. In a number, write 1.5 or 1000.")
            elif detail["type"] == "extra_forbidden":
                faults.add(where, f"{name}: '{key}' is not a known key.", suggest(key, _keys_at(model, detail["loc"])))
            else:
                expected = _EXPECTED.get(detail["type"])
                remedy = f"Write {expected}." if expected else detail["msg"].replace("Input should be", "Use") + "."
                faults.add(where, f"{name}: '{key or name}' has the wrong form.", remedy)
        return None


def _locate(node: Yaml, steps: tuple[int | str, ...], place: Place) -> tuple[Place, str]:
    """The line that pydantic's path leads to, and the last key on the way."""
    key = ""
    for step in steps:
        if isinstance(node, Map) and isinstance(step, str) and step in node:
            place, key, node = next(k for k in node if k == step).place, str(step), node[step]
        elif isinstance(node, Seq) and isinstance(step, int):
            node = node[step]
            place = place if node is None else node.place
    return place, key


def _cut_at_comma(node: Yaml, steps: tuple[int | str, ...]) -> str:
    """If the path leads to a key that is really the rest of the value before it, that whole value."""
    for step in steps[:-1]:
        if isinstance(node, Map):
            node = node.get(str(step))
        elif isinstance(node, Seq) and isinstance(step, int):
            node = node[step]
    runs: list[list[Text]] = [[]]
    for key, value in node.items() if isinstance(node, Map) else ():
        if value is None and runs[-1] and (key.place == runs[-1][-1].place or not key.isidentifier()):
            runs[-1].append(key)
        else:
            runs.append([value] if isinstance(value, Text) else [])
    run = next((run for run in runs if steps and steps[-1] in run[1:]), [])
    return "".join(("," if part[:1].isdigit() else ", ") * bool(at) + part for at, part in enumerate(run))


def _keys_at(model: type[Spec], steps: tuple[int | str, ...]) -> list[str]:
    inner: dict[str, type[Spec]] = {"imports": ImportSpec, "cases": CaseSpec, "blocks": BlockSpec, "steps": StepSpec}
    inner["margins"] = MarginSpec
    inner["workbook"] = NpvSpec if "npv" in steps[2:-1] else SheetSpec
    owner = inner.get(str(steps[0]), model) if len(steps) > 1 else model
    return keys_of(owner)


def keys_of(spec: type[Spec]) -> list[str]:
    return [field.alias or word for word, field in _model_of(spec).model_fields.items()]


def _model_of(spec: type[Spec]) -> type[BaseModel]:
    if spec not in _MODELS:
        _MODELS[spec] = _new_model(spec)
    return _MODELS[spec]


def _new_model(spec: type[Spec]) -> type[BaseModel]:
    hints = get_type_hints(spec, include_extras=True)
    body = {name: getattr(spec, name) for name in hints if hasattr(spec, name)}
    checks = {name: _check_of(hint) for name, hint in hints.items()}
    return type(spec.__name__, (_Strict,), body | {"__annotations__": checks, "__module__": __name__})


def _check_of(hint: object) -> object:
    """A key's type, as pydantic is to check it."""
    origin, parts = get_origin(hint), get_args(hint)
    if hint is Source:
        return _Instance
    if hint == Unread:
        return _Skipped
    if isinstance(hint, type) and not origin and issubclass(hint, Spec):
        return Annotated[_model_of(hint), AfterValidator(partial(_spec_of, hint))]
    if origin is Annotated:
        return Annotated[_check_of(parts[0]), Field(alias=parts[1].key, pattern=parts[1].pattern)]
    if origin in (Union, UnionType):
        return reduce(or_, map(_check_of, parts))
    return GenericAlias(origin, tuple(map(_check_of, parts))) if origin in (list, dict) else hint


def _spec_of(spec: type[Model], checked: BaseModel) -> Model:
    written = checked.model_fields_set
    return spec(**{name: value for name, value in vars(checked).items() if name in written})
