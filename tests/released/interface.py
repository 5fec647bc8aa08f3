"""The public interface as lines of text. `python -m tests.released.interface` adds the new ones to interface.txt."""

import dataclasses
import inspect
from pathlib import Path

import converter
import converter.document
from converter.cli.arguments import _parser

RECORD = Path(__file__).with_name("interface.txt")
_METHODS = ("Report.to_json", "Report.from_json", "Report.entries", "Report.content_lost")
_PROPERTIES = ("ManifestEntry.content_lost", "Migration.done")


def _parameters(name, function):
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
        if not parameter.name.startswith("_"):
            yield f"{name} {parameter.name} {place}{'' if parameter.default is parameter.empty else ' optional'}"


def interface():
    for module in (converter, converter.document):
        for name in module.__all__:
            value, full_name = getattr(module, name), f"{module.__name__}.{name}"
            yield full_name
            if inspect.isfunction(value) or dataclasses.is_dataclass(value):
                yield from _parameters(full_name, value)
            elif inspect.isclass(value) and issubclass(value, Exception):
                yield f"{full_name} is {value.__base__.__name__}"
    for member in (*_METHODS, *_PROPERTIES):
        owner, name = member.split(".")
        if hasattr(getattr(converter, owner), name):
            yield f"converter.{member}"
    yield from (f"wp2docx {flag}" for action in _parser()._actions for flag in action.option_strings)


if __name__ == "__main__":
    recorded = RECORD.read_text().splitlines() if RECORD.exists() else []
    RECORD.write_text("".join(f"{line}\n" for line in sorted({*recorded, *interface()})), newline="\n")
