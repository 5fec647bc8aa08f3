"""What has no counterpart in DOCX or ODT."""

from tests.golden.cases import case
from tests.support.wp6.charset import word_string
from tests.support.wp6.file import document
from tests.support.wp6.stream import function, packet, text_packet, words


# wpd2text does not read an envelope's packet.
@case(unknown_to_peer=("Clerk of the Court",))
def records_and_envelope():
    return document(
        "A letter",
        function(0xD415, b"\1", packets=[packet(0x24, b"<27>E\0")]),
        packets=[
            packet(0x23, words(0x9800), word_string("Laser")),
            packet(0x16, word_string("LETTER.WPT")),
            packet(0x1A, *text_packet("Clerk of the Court").content),
        ],
    )
