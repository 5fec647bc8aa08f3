"""Which packets may be shown or kept whole, given that the index may be damaged."""

from converter.decode.wp6.prefix import Packet, Prefix

SECRET_KINDS = (0x2D, 0x52)  # they may hold a password
_MOST_SECRETS = 256


class PacketGuard:
    """A damaged index may point at a password or into the body, or name the same bytes many times."""

    def __init__(self, prefix: Prefix, body_start: int, file_size: int) -> None:
        secrets = [each for each in prefix.packets.values() if each.kind in SECRET_KINDS and each.size]
        self._secrets, self._body_start, self._budget = secrets[:_MOST_SECRETS], body_start, 2 * file_size

    def admits(self, packet: Packet) -> bool:
        """Each packet that it admits counts against the budget."""
        start, end = packet.offset, packet.offset + packet.size
        overlaps = any(it is not packet and it.offset < end and start < it.offset + it.size for it in self._secrets)
        if overlaps or end > self._body_start or packet.size > self._budget:
            return False
        self._budget -= packet.size
        return True
