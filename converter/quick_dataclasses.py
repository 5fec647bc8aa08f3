"""`dataclass` and `replace`, quicker. The classes are true dataclasses, and behave as the standard ones do.

The standard decorator compiles up to six methods for each class as it is imported, which would delay every start by
tens of milliseconds. This one compiles a method when it is first used. Only field names reach the compiler.
"""

import dataclasses
from collections.abc import Callable
from dataclasses import field
from functools import cache
from reprlib import recursive_repr
from typing import TYPE_CHECKING, Any, TypeVar, cast

__all__ = ["dataclass", "field", "fieldwise", "replace", "tuple_of"]

Function = TypeVar("Function", bound=Callable[..., Any])

_FRESH: Any = object()  # the default of a field that has a factory
_PLAIN_ACCESS = {"__slots__": (), "__setattr__": object.__setattr__, "__delattr__": object.__delattr__}


def _cached(function: Function) -> Function:
    return cast(Function, cache(function))  # mypy takes a dataclass itself for unhashable


def _dataclass(*, slots: bool, frozen: bool = False, kw_only: bool = False, eq: bool = True) -> Callable[[Any], Any]:
    def decorate(kind: Any) -> Any:
        kind.__doc__ = kind.__doc__ or f"{kind.__name__}(...)"  # or one is made from the signature, slowly
        kind = dataclasses.dataclass(kind, init=False, repr=False, eq=False, slots=slots, kw_only=kw_only)
        options = kind.__dataclass_params__
        options.init, options.repr, options.eq, options.frozen = True, True, eq, frozen
        kind.__init__, kind.__repr__ = _Deferred(kind, "__init__", _make_init), _repr
        if eq:
            kind.__eq__ = _Deferred(kind, "__eq__", _make_eq)
            kind.__hash__ = _Deferred(kind, "__hash__", _make_hash) if frozen else None
        if frozen:
            kind.__setattr__ = kind.__delattr__ = _refuse
            kind.__setstate__ = _restore
        return kind

    return decorate


def _replace(record: Any, /, **changes: Any) -> Any:
    kind = record.__class__
    copy = _copier(kind)(record)
    for name in changes:
        setattr(copy, name, changes[name])
    copy.__class__ = kind
    return copy


if TYPE_CHECKING:
    from dataclasses import dataclass, replace
else:
    dataclass, replace = _dataclass, _replace


@_cached
def fieldwise(kind: Any, parameters: str, expression: str) -> Callable[..., Any]:
    """A function that makes a `kind`. `expression` gives each field, with {name} and {index} standing for its own."""
    body = [f"made.{name} = {expression.format(name=name, index=index)}" for index, name in enumerate(_names(kind))]
    body += ["made.__class__ = kind"] * (_thawed(kind) is not kind)
    scope = {"new": object.__new__, "kind": kind, "thawed": _thawed(kind)}
    return _compiled(parameters, ["made = new(thawed)", *body, "return made"], scope)


@_cached
def tuple_of(kind: Any) -> Callable[[Any], tuple[Any, ...]]:
    """A function that gives the fields' values, twice as fast as `attrgetter`."""
    return _compiled("record", [f"return {_tuple('record', _names(kind))}"], {})


class _Deferred:
    """Stands for a method until that is first looked up."""

    def __init__(self, kind: type, name: str, make: Callable[[Any], Any]) -> None:
        self._kind, self._name, self._make = kind, name, make

    def __get__(self, record: object, owner: type) -> Any:
        method = self._make(self._kind)
        method.__qualname__ = f"{self._kind.__qualname__}.{self._name}"
        setattr(self._kind, self._name, method)
        return method.__get__(record, owner)


def _names(kind: Any) -> list[str]:
    return [it.name for it in dataclasses.fields(kind)]


def _tuple(owner: str, names: list[str]) -> str:
    return f"({''.join(f'{owner}.{name}, ' for name in names)})"


def _compiled(parameters: str, body: list[str], scope: dict[str, Any]) -> Callable[..., Any]:
    exec(f"def method({parameters}): {'; '.join(body) or 'pass'}", scope)
    method: Callable[..., Any] = scope["method"]
    return method


@_cached
def _thawed(kind: Any) -> Any:
    """A record that guards its fields is of this class while they are filled in, which is then far quicker."""
    return kind if kind.__setattr__ is object.__setattr__ else type(kind.__name__, (kind,), dict(_PLAIN_ACCESS))


@_cached
def _copier(kind: Any) -> Callable[..., Any]:
    return fieldwise(_thawed(kind), "old", "old.{name}")


def _make_init(kind: Any) -> Callable[..., Any]:
    scope: dict[str, Any] = {"_FRESH": _FRESH, "_assign": object.__setattr__, "_thawed": _thawed}
    positional, keywords, body = ["self"], list[str](), list[str]()
    for it in dataclasses.fields(kind):
        parameter = value = it.name
        if it.default_factory is not dataclasses.MISSING:
            scope[f"_new_{it.name}"] = it.default_factory
            parameter, value = f"{it.name}=_FRESH", f"_new_{it.name}() if {it.name} is _FRESH else {it.name}"
        elif it.default is not dataclasses.MISSING:
            scope[f"_default_{it.name}"] = it.default
            parameter = f"{it.name}=_default_{it.name}"
        (keywords if it.kw_only else positional).append(parameter)
        body.append(f"self.{it.name} = {value}")
    if kind.__dataclass_params__.frozen:
        body = ["_own = self.__class__", "_assign(self, '__class__', _thawed(_own))", *body, "self.__class__ = _own"]
    return _compiled(", ".join([*positional, "*", *keywords] if keywords else positional), body, scope)


def _compared(kind: Any, owner: str) -> str:
    return _tuple(owner, [it.name for it in dataclasses.fields(kind) if it.compare])


def _make_eq(kind: Any) -> Callable[..., Any]:
    equal = f"{_compared(kind, 'self')} == {_compared(kind, 'other')}"
    return _compiled("self, other", [f"return {equal} if other.__class__ is self.__class__ else NotImplemented"], {})


def _make_hash(kind: Any) -> Callable[..., Any]:
    return _compiled("self", [f"return hash({_compared(kind, 'self')})"], {})


@recursive_repr()
def _repr(self: Any) -> str:
    shown = (f"{it.name}={getattr(self, it.name)!r}" for it in dataclasses.fields(self) if it.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _refuse(self: object, name: str, value: object = None) -> None:
    raise dataclasses.FrozenInstanceError(f"cannot change the field {name!r}")


def _restore(self: object, state: tuple[object, dict[str, object]]) -> None:
    for name, value in state[1].items():
        object.__setattr__(self, name, value)
