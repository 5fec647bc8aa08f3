"""Users meet these as the document's classes, so each behaviour is held against the standard library's."""

import copy
import dataclasses
import inspect
import pickle

import pytest

from converter import quick_dataclasses
from converter.document import CharacterFormat, Paragraph, TabStop, Text


def declared(module, **options):
    @module.dataclass(slots=True, **options)
    class Entry:
        name: str
        count: int = 1
        notes: tuple = module.field(default_factory=tuple, compare=False, repr=False)

    return Entry


def outcome(action):
    try:
        return action()
    except (TypeError, AttributeError) as error:
        return dataclasses.FrozenInstanceError if isinstance(error, dataclasses.FrozenInstanceError) else "refused"


def behaviour(module, options):
    kind = declared(module, **options)
    entry = kind(name="a")
    actions = [
        lambda: [(it.name, it.kind, it.default is it.empty) for it in inspect.signature(kind).parameters.values()],
        lambda: (repr(entry), dataclasses.asdict(entry), kind.__match_args__, kind.__dataclass_params__.frozen),
        lambda: (entry == kind(name="a", notes=(1,)), entry == kind(name="b"), entry == ("a", 1)),
        lambda: hash(entry) == hash(kind(name="a")),
        lambda: repr(kind("a", 2)),
        lambda: kind(),
        lambda: [(repr(it), type(it) is kind) for it in (module.replace(entry, count=2), copy.deepcopy(entry))],
        lambda: repr(dataclasses.replace(entry, count=3)),
        lambda: module.replace(entry, unknown=2),
        lambda: setattr(entry, "count", 5),
        lambda: delattr(entry, "count"),
    ]
    return list(map(outcome, actions))


@pytest.mark.parametrize("options", [{}, {"frozen": True}, {"frozen": True, "kw_only": True}, {"eq": False}], ids=str)
def test_a_class_behaves_as_a_standard_one(options):
    assert behaviour(quick_dataclasses, options) == behaviour(dataclasses, options)


def test_content_survives_pickling():
    paragraph = Paragraph([Text("a", CharacterFormat(bold=True))])
    assert pickle.loads(pickle.dumps(paragraph)) == paragraph


def test_each_instance_gets_its_own_list():
    assert Paragraph().content is not Paragraph().content


def test_a_frozen_class_can_be_extended():
    class Named(TabStop):
        pass

    @dataclasses.dataclass(frozen=True, kw_only=True)
    class Labelled(TabStop):
        label: str = ""

    assert (type(Named(position=1)), Named(position=1).position) == (Named, 1)
    assert quick_dataclasses.replace(Labelled(position=1, label="a"), position=2) == Labelled(position=2, label="a")
