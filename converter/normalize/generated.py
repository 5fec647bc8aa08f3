"""The tables and indexes of the generations before 6.0, which number their lists and sections."""

from converter.document.references import GeneratedLevel, GeneratedMatter
from converter.normalize.marks import PAGE_NUMBER_PLACEMENTS


def list_name(number: int) -> str:
    return f"List {number + 1}"


def section_name(number: int) -> str:
    return f"Section {number + 1}"


def _levels(modes: bytes) -> tuple[GeneratedLevel, ...]:
    return tuple(GeneratedLevel(page_numbers=PAGE_NUMBER_PLACEMENTS.get(mode & 7, "dot-leader")) for mode in modes)


def contents(modes: bytes) -> GeneratedMatter:
    """A mode says how one level shows its page numbers."""
    return GeneratedMatter(kind="contents", levels=_levels(modes))


def index(mode: int) -> GeneratedMatter:
    return GeneratedMatter(kind="index", levels=_levels(bytes([mode, mode])))


def numbered_list(number: int, mode: int, counter: str = "") -> GeneratedMatter:
    return GeneratedMatter(kind="list", collection=list_name(number), counter=counter, levels=_levels(bytes([mode])))


def authorities(section: int, leader: bool) -> GeneratedMatter:
    level = GeneratedLevel(page_numbers="dot-leader" if leader else "right")
    return GeneratedMatter(kind="authorities", collection=section_name(section), levels=(level,))
