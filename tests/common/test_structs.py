import pickle
from typing import ClassVar

import pytest

from cdmrules.common.structs import field, replace, struct
from cdmrules.language.days import ALWAYS


@struct(eq=False, kw_only=True)
class Plant:
    kind: ClassVar[str] = "plant"
    name: str
    lines: list[str] = field(default_factory=list)


@struct(eq=False, kw_only=True)
class Smelter(Plant):
    cells: int = 0


@struct(frozen=True, slots=True)
class Span:
    start: int
    end: int = 9


@struct
class Stretch:
    start: int
    end: int = 9


def test_a_subclass_has_the_fields_of_its_base_first():
    assert repr(Smelter(name="A", cells=3)) == "Smelter(name='A', lines=[], cells=3)"
    assert repr(Plant(name="B")) == "Plant(name='B', lines=[])"


def test_no_two_share_a_fresh_default():
    first, second = Plant(name="A"), Plant(name="B")
    first.lines.append("1")
    assert second.lines == []


@pytest.mark.parametrize("make", [Span, lambda: Span(1, 2, 3), lambda: Plant("A"), lambda: Plant(name="A", kind="")])
def test_wrong_arguments_are_refused(make):
    with pytest.raises(TypeError):
        make()


def test_equality_is_by_class_and_fields_unless_it_is_turned_off():
    assert Span(1) == Span(1, 9) != Span(1, 8)
    assert Span(1) != Stretch(1) == Stretch(1)
    assert Plant(name="A") != Plant(name="A")


def test_of_those_that_compare_only_the_frozen_can_be_keys():
    assert len({Span(1), Span(1, 9), Span(2)}) == 2
    with pytest.raises(TypeError):
        hash(Stretch(1))


def test_replace_leaves_the_original():
    original = Span(1, 2)
    assert (replace(original, end=5), original) == (Span(1, 5), Span(1, 2))


def test_one_with_slots_passes_between_processes():
    assert not hasattr(ALWAYS, "__dict__")
    assert pickle.loads(pickle.dumps(ALWAYS)) == ALWAYS
