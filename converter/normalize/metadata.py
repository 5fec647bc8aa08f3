"""Summary fields become standard properties where they have a counterpart, and custom ones otherwise."""

from collections.abc import Iterable

from converter.document.root import Metadata, Property
from mappings.summary import CORE_PROPERTIES

_DATES = ("created", "modified")


def metadata_from(fields: Iterable[Property]) -> Metadata:
    metadata = Metadata()
    for field in fields:
        if not field.text and field.date is None:
            continue
        home = CORE_PROPERTIES.get(field.name)
        if home and not getattr(metadata, home) and (home in _DATES) == (field.date is not None):
            setattr(metadata, home, field.date or field.text)
        else:
            metadata.custom.append(field)
    return metadata
