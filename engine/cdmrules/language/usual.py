"""The inputs that nearly every case of a pack needs, with which its forms open."""

from cdmrules.language.definitions import Input, Table
from cdmrules.language.pack import Pack, PerPack


def is_under(name: str, groups: list[str]) -> bool:
    return any(name == group or name.startswith(f"{group}.") for group in groups)


def _usual(pack: Pack) -> set[str]:
    """Those that the manifest lists. With no list, all that are neither optional nor have a default."""
    if listed := list(map(str, pack.manifest.form)):
        return {own.name for own in pack.inputs if is_under(own.name, listed)}
    return {own.name for own in pack.inputs if not _can_wait(own)}


def _can_wait(definition: Input | Table) -> bool:
    return definition.spec.optional or (
        isinstance(definition, Input) and bool(definition.cases or definition.is_option)
    )


usual_inputs = PerPack(_usual)
