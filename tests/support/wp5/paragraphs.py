"""Codes that shape paragraphs."""

from tests.support.wp5.stream import fixed, function, setting, since_51, words, wpu

JUSTIFICATIONS = ("left", "full", "center", "right", "decimal")
JUSTIFY_ON_50, JUSTIFY_OFF_50 = b"\x81", b"\x82"
WIDOW_CONTROL_ON, WIDOW_CONTROL_OFF = b"\x8a", b"\x8b"
HYPHENATION_OFF, HYPHENATION_ON = b"\x9e", b"\x9f"
_STOP_KINDS = ("left", "center", "right", "decimal")
_STOPS = 40


def justify(name):
    return setting(0xD006, bytes([JUSTIFICATIONS.index(name)]))


def line_height(inches):
    """Zero is automatic."""
    return setting(0xD000, words(wpu(inches)))


def line_spacing(lines):
    return setting(0xD002, words(round(lines * 256)))


def leading(*, soft=0, hard=0):
    """Points added after a soft return and after a hard one."""
    return setting(0xD905, words(wpu(soft / 72), wpu(hard / 72)))


def stop(position, kind="left", *, dots=False):
    return position, _STOP_KINDS.index(kind) | dots << 2


def tab_set(*stops, relative_to=None):
    """Stops count from the paper's edge; in 5.1 they may count from a left margin, and then move with it."""
    positions = words(*(wpu((relative_to or 0) + position) for position, _ in stops)).ljust(2 * _STOPS, b"\xff")
    kinds = bytes.fromhex("".join(str(kind) for _, kind in stops).ljust(_STOPS, "0"))
    margin = -1 if relative_to is None else wpu(relative_to)
    return function(0xD004, b"\xff" * 2 * _STOPS, bytes(_STOPS // 2), positions, kinds, since_51(words(-1, margin)))


def block_protect(*content):
    return [fixed(0xC5, b"\0" + words(0)), content, fixed(0xC5, b"\1" + words(0))]


def conditional_end_of_page(lines):
    return function(0xD901, bytes([lines]))
