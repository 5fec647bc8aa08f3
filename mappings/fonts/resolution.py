"""Choose today's font for a stored font name and family ID."""

from functools import cache, lru_cache
from typing import NamedTuple

from mappings.fonts import names
from mappings.fonts.faces import GENERIC_HINTS, GENERIC_SUBSTITUTES, known_faces
from mappings.fonts.families import FontFamily, all_families, family_for


class ResolvedFont(NamedTuple):
    name: str
    generic: str
    substitute: str  # for a system that lacks `name`
    fixed_pitch: bool
    bold: bool  # the stored name says so
    italic: bool
    pitch: float | None  # characters per inch


# Vendor, weight and script marks. They are dropped only where that uncovers a known face.
_QUALIFIER_LIST = "itc bt mt swa swc wp hp roman rm book medium md light lt demi ce cyr greek tur baltic"
_QUALIFIERS = frozenset(_QUALIFIER_LIST.split())
_MONOSPACED = ("Courier New", "modern")
_SERIF = ("Times New Roman", "roman")


@lru_cache(maxsize=512)
def resolve(stored_name: str, family_id: int | None = None) -> ResolvedFont:
    """The name decides where it is known, since drivers store wrong IDs (Symbol as the sans serif ITC Symbol)."""
    parsed = names.parse(stored_name)
    family = None if family_id is None else family_for(family_id)
    name, generic = _current_face(parsed) or ("", "")
    if parsed.pitch and generic != "modern":
        # "Roman 12cpi" is a typewriter face whatever its letters look like, and columns depend on that.
        name, generic = _MONOSPACED
    elif parsed.proportional and generic == "modern" and "cour" not in parsed.face.lower():
        name, generic = _SERIF
    if name:
        substitute = GENERIC_SUBSTITUTES[generic]
    else:
        _, generic, substitute = family or _family_by_name(parsed.face)
        name = parsed.face or substitute
    says_bold = parsed.bold and "Bold" not in name.split()
    return ResolvedFont(name, generic, substitute, generic == "modern", says_bold, parsed.italic, parsed.pitch)


def _current_face(parsed: names.ParsedName) -> tuple[str, str] | None:
    """Drop marks from the end, one at a time, so that "Times New Roman" is found before it loses "Roman"."""
    faces = known_faces()
    words = [word.lower() for word in parsed.words]
    while len(words) > 1 and words[0] in ("itc", "hp", "bitstream", "adobe") and "garamond" not in words:
        del words[0]
    while words:
        if face := faces.get(names.key("".join(words))):
            return face
        last = words.pop()
        if not (last in names.SUFFIX_WORDS or last in _QUALIFIERS or last.replace(".", "").isdigit()):
            break
    return faces.get(names.key(parsed.face))


def _family_by_name(face: str) -> FontFamily:
    face_key = names.key(face.removesuffix(" BT")).removeprefix("itc")
    if family := _families_by_key().get(face_key):
        return family
    hinted = (generic for generic, hints in GENERIC_HINTS if any(hint in face_key for hint in hints))
    generic = "modern" if "mono" in face.lower().split() else next(hinted, "roman")
    return FontFamily(face, generic, GENERIC_SUBSTITUTES[generic])


@cache
def _families_by_key() -> dict[str, FontFamily]:
    return {family.name.lower().removeprefix("itc"): family for family in all_families().values()}
